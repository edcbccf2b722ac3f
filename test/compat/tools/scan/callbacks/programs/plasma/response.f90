! The dielectric response of a plasma of several species.
module response
  use kinds
  implicit none
  private
  public :: loss, moment, flux, inner_edge, outer_edge, density, speed, damping, shape_of_beam

  integer, parameter :: species = 3
  real(dp) :: density(species)            ! relative to the electrons'
  real(dp) :: speed(species)              ! thermal
  real(dp) :: damping = 0.05              ! the rate of collisions
  integer :: shape_of_beam = 1

contains

  pure complex(dp) function permittivity(omega) result(eps)
    real(dp), intent(in) :: omega
    eps = 1 - sum(density/(omega*(omega + im*damping) - 3*speed**2))
  end function permittivity

  ! The energy that a fast charge loses at one frequency.
  real(dp) function loss(omega)
    real(dp), intent(in) :: omega
    loss = -aimag(1/permittivity(omega))*real(exp(-sqrt(im*omega)))
  end function loss

  recursive function hermite(n, x) result(h)
    integer, intent(in) :: n
    real(dp), intent(in) :: x
    real(dp) :: h
    select case (n)
    case (0)
      h = 1
    case (1)
      h = 2*x
    case default
      h = 2*x*hermite(n - 1, x) - 2*(n - 1)*hermite(n - 2, x)
    end select
  end function hermite

  subroutine moment(v, nx, fv, iflag, iuser, ruser, cpuser)
    use, intrinsic :: iso_c_binding, only: c_ptr
    integer, intent(in) :: nx
    real(dp), intent(in) :: v(nx)
    real(dp), intent(out) :: fv(nx)
    integer, intent(inout) :: iflag, iuser(*)
    real(dp), intent(inout) :: ruser(*)
    type(c_ptr), intent(in) :: cpuser
    integer :: i

    if (ruser(1) <= 0) then
      iflag = -1
      return
    end if
    fv = exp(-(v/ruser(1))**2)/sqrt(pi)
    do i = 1, nx
      fv(i) = fv(i)*hermite(iuser(1), v(i))**2
    end do
    iuser(2) = iuser(2) + nx              ! counts the points
  end subroutine moment

  real(dp) function flux(x, y)
    real(dp), intent(in) :: x, y
    real(dp) :: r(2)
    r = [x, y]/maxval(speed)
    flux = dot_product(density(2:), r**2)
    if (shape_of_beam == 2) flux = flux*exp(-norm2(r)**2/2)
  end function flux

  real(dp) function inner_edge(y)
    real(dp), intent(in) :: y
    inner_edge = -0.1*y
  end function inner_edge

  real(dp) function outer_edge(y)
    real(dp), intent(in) :: y
    outer_edge = sqrt(1 - y*y)
  end function outer_edge

end module response
