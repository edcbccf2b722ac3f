! d01gaf on 1,501 points, in a loop. It prints nanoseconds for a point, in the best of its batches, and then the same
! for a yardstick in Fortran, which takes turns with d01gaf and so shows how fast the machine was running.
program table
  implicit none
  integer, parameter :: n = 1501, calls = 200
  double precision :: x(n), y(n), ans, er, best = huge(1d0), pace = huge(1d0)
  double precision, volatile :: blend(n)
  integer :: i, batch, ifail
  integer(8) :: start, middle, finish, rate
  x = [(dble(i) + 0.3d0*sin(dble(i)), i = 1, n)]/n
  y = 1/(1 + 25*x*x)
  do batch = 1, 100
    call system_clock(start, rate)
    do i = 1, calls
      ifail = 0
      call d01gaf(x, y, n, ans, er, ifail)
    end do
    call system_clock(middle)
    do i = 1, calls
      blend = 0.5d0*x + 0.25d0*y
    end do
    call system_clock(finish)
    best = min(best, 1d9*(middle - start)/rate/calls/n)
    pace = min(pace, 1d9*(finish - middle)/rate/calls/n)
  end do
  print '(g0, 1x, g0)', best, pace
end
