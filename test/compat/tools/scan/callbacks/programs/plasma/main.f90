program plasma
  use, intrinsic :: iso_c_binding, only: c_null_ptr
  use kinds
  use response
  implicit none
  real(dp) :: result, abserr, w(2000), rinfo(400), ruser(1)
  integer :: iw(500), iinfo(100), iuser(2), ifail, npts

  density = [1.0_dp, 0.25_dp, 0.125_dp]
  speed = [0.5_dp, 0.75_dp, 1.5_dp]
  ifail = 0
  call d01ajf(loss, 0.0_dp, 10.0_dp, 0.0_dp, 1e-9_dp, result, abserr, w, 2000, iw, 500, ifail)
  print '(a, f16.12)', 'loss', result

  iuser = [4, 0]
  ruser = 1.25_dp
  call d01rjf(moment, -9.0_dp, 9.0_dp, 0.0_dp, 1e-9_dp, 100, result, abserr, rinfo, iinfo, iuser, ruser, &
              c_null_ptr, ifail)
  print '(a, f16.6, i6)', 'moment', result, iuser(2)

  shape_of_beam = 2
  call d01daf(0.0_dp, 1.0_dp, inner_edge, outer_edge, flux, 1e-6_dp, result, npts, ifail)
  print '(a, f16.10, i6)', 'flux', result, npts
end program plasma
