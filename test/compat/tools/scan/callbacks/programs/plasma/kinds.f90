module kinds
  implicit none
  integer, parameter :: dp = selected_real_kind(15, 307)
  real(dp), parameter :: pi = 4*atan(1.0_dp)
  complex(dp), parameter :: im = (0.0_dp, 1.0_dp)
end module kinds
