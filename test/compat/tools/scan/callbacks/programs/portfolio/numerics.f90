! The normal distribution, with its density.
subroutine normal(z, p, density)
  real*8 z, p, density
  p = 0.5*erfc(-z/sqrt(2d0))
  density = 0.3989423*exp(-z*z/2)
end

! Factors the symmetric matrix a in place, into its lower triangle.
subroutine cholesky(a, lda, n, info)
  real*8 a(lda, *)
  info = 0
  columns: do j = 1, n
    do i = j, n
      a(i, j) = a(i, j) - dot_product(a(i, 1:j - 1), a(j, 1:j - 1))
      if (i > j) then
        a(i, j) = a(i, j)/a(j, j)
      else if (a(j, j) > 0) then
        a(j, j) = sqrt(a(j, j))
      else
        info = j
        exit columns
      end if
    end do
  end do columns
end
