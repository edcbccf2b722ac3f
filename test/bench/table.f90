! d01gaf on 1,501 points, in a loop. It prints nanoseconds for a point, in the best of its batches.
program table
  implicit none
  integer, parameter :: n = 1501, calls = 200
  double precision :: x(n), y(n), ans, er, best = huge(1d0)
  integer :: i, batch, ifail
  integer(8) :: start, finish, rate
  x = [(dble(i) + 0.3d0*sin(dble(i)), i = 1, n)]/n
  y = 1/(1 + 25*x*x)
  do batch = 1, 100
    call system_clock(start, rate)
    do i = 1, calls
      ifail = 0
      call d01gaf(x, y, n, ans, er, ifail)
    end do
    call system_clock(finish)
    best = min(best, 1d9*(finish - start)/rate/calls/n)
  end do
  print *, best
end
