! The risk of a basket of correlated assets.
program portfolio
  integer, parameter :: n = 3
  real*8 rho, barrier(n), a(n), b(n), finest(2), absest(2), work(4000), vk(n), res, err

  rho = 0.3d0
  barrier = (/0.5d0, 1d0, 1.5d0/)
  a = -2
  b = 2
  mincls = 0
  ifail = 0
  call d01eaf(n, a, b, mincls, 20000, 2, payoffs, 0d0, 1d-4, 4000, work, finest, absest, ifail)
  print '(2f12.8, i7)', finest, mincls

  call d01gcf(n, weight, ordered, 2, vk, 4, 0, res, err, ifail)
  print '(f12.8)', res

contains

  real*8 function weight(ndim, z)
    real*8 z(ndim), factor(n, n), p, density
    logical :: ready = .false.
    save factor
    if (.not. ready) then
      factor = rho
      do k = 1, n
        factor(k, k) = 1
      end do
      call cholesky(factor, n, n, info)
      if (info /= 0) then
        print *, 'The correlations are impossible at column', info
        stop 1
      end if
      ready = .true.
    end if
    weight = 1
    k = 0
    do while (k < ndim)
      k = k + 1
      call normal(sum(factor(k, :k)*z(:k)) - barrier(k), p, density)
      weight = weight*density*(1 - p)
    end do
  end function

  subroutine payoffs(ndim, z, nfun, f)
    real*8 z(ndim), f(nfun)
    f(1) = weight(ndim, z)
    f(2) = f(1)*exp(0.2*sum(z)/ndim - (ndim/2)*0.1)
  end subroutine

  ! Each asset does no better than the one before it.
  subroutine ordered(ndim, z, j, lower, upper)
    real*8 z(ndim), lower, upper
    lower = -2
    upper = 2
    if (j > 1) upper = z(j - 1)
  end subroutine

end program
