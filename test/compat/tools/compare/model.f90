! The original of model.js. The comments count the calls.
module physics
  use nag_library
  implicit none
  real(8) :: rate, outer_x
contains
  real(8) function quad(f, a, b)
    real(8), external :: f
    real(8) :: a, b, abserr, w(800)
    integer :: iw(200), ifail
    ifail = 1
    call d01ajf(f, a, b, 0d0, 1d-9, quad, abserr, w, 800, iw, 200, ifail)
  end function
  real(8) function decay(x)
    real(8) :: x
    decay = exp(-rate*x)*cos(0.1d0*x) + 0.3d0
  end function
  real(8) function cancelling(x)
    real(8) :: x
    cancelling = (exp(x) - 1 - x)/x**2
  end function
  real(8) function symmetric(x)
    real(8) :: x
    symmetric = exp(cos(9*x))*sqrt(abs(x))
  end function
  real(8) function piecewise(x)
    real(8) :: x
    piecewise = merge(sin(x)**2, 0.7d0*tanh(x), x < 1.3d0)
  end function
  real(8) function inner(y)
    real(8) :: y
    inner = exp(-outer_x*y*y)
  end function
  real(8) function outer(x)
    real(8) :: x
    outer_x = x
    outer = log(2 + x)*quad(inner, 0d0, 1 + x)
  end function
  real(8) function field(n, x)
    integer :: n
    real(8) :: x(n)
    field = exp(-x(1))*sin(2*x(2) + 0.4d0)
  end function
  subroutine region(n, x, j, c, d)
    integer :: n, j
    real(8) :: x(n), c, d
    c = 0
    d = 1
    if (j == 2) d = exp(x(1))
  end subroutine
end module

program model
  use physics
  real(8) :: r, e, total, w(800), x(9), y(9), vk(2)
  integer :: i, n, iw(200), ifail
  read (*, *) n
  total = 0
  do i = 1, n ! 1 to 40
    rate = 0.05d0*i
    total = total + quad(decay, 0d0, 3d0)
  end do
  total = total + quad(cancelling, 0d0, 1d0) + 0 ! 41
  total = total + quad(symmetric, -2d0, 2d0) ! 42
  r = quad(piecewise, 0d0, log(9d0)) ! 43
  total = total + quad(decay, 0d0, r) ! 44
  ifail = 1
  call d01anf(decay, 0d0, 1d0, 30.1d0, 2, 0d0, 1d-7, r, e, w, 800, iw, 200, ifail) ! 45
  x = [(0.25d0*i, i = 1, 9)]
  y = exp(0.1d0*x)
  call d01gaf(x, y, 9, r, e, ifail) ! 46
  n = 0; ifail = 1
  call d01fcf(2, [0d0, 0d0], [1d0, 1d0], n, 9000, field, 1d-8, e, 800, w, r, ifail) ! 47
  call d01gcf(2, field, region, 1, vk, 2, 0, r, e, ifail) ! 48
  n = 0; ifail = 1
  call d01gbf(2, [0d0, 0d0], [1d0, 2d0], n, 9000, field, 1d-3, e, 800, w, r, ifail) ! 49
  total = total + quad(outer, 0d0, 1d0) ! 50, and 51 to 71 inside it
  print '(a, es14.6)', 'total', total
end program
