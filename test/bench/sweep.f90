! sweep CALLS WIDTH: prints the sum of the integrals, and the nanoseconds for a call. sweep.js is its port.
module parameters
  real(8) :: p
contains
  real(8) function f(x)
    real(8), intent(in) :: x
    f = 1/(p + x*x)
  end function
end module

program sweep
  use parameters
  real(8) :: width, total, result, abserr, w(800)
  integer :: iw(200), calls, ifail, i
  integer(8) :: from, to
  character(20) :: word
  call get_command_argument(1, word)
  read (word, *) calls
  call get_command_argument(2, word)
  read (word, *) width
  total = 0
  call system_clock(from)
  do i = 1, calls
    p = width*(1 + 1d-7*i)
    ifail = 0
    call d01ajf(f, 0d0, 1d0, 0d0, 1d-11, result, abserr, w, 800, iw, 200, ifail)
    total = total + result
  end do
  call system_clock(to)
  print *, total, (to - from)/calls
end program
