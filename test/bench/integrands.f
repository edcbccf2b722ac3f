C     Integrands in real arithmetic, which callbacks.js also has by hand.
      DOUBLE PRECISION FUNCTION PLANCK(X)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      COMMON /BODY/ TEMP
      PLANCK = 0
      IF (X .GT. 700*TEMP) RETURN
      PLANCK = X**3/(EXP(X/TEMP) - 1)
      END

      DOUBLE PRECISION FUNCTION RATIO(X)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      RATIO = (1 + 0.1*X**2 + X**5)/(2 + (1 + X)**3)
      END

      DOUBLE PRECISION FUNCTION ENERGY(X)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      CALL LEGEND(8, X, P, DP)
      ENERGY = P*P + DP*DP
      END

      SUBROUTINE LEGEND(N, X, P, DP)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      Q = 1
      P = X
      DO 10 K = 2, N
         R = ((2*K - 1)*X*P - (K - 1)*Q)/K
         Q = P
   10    P = R
      DP = N*(X*P - Q)/(X*X - 1)
      END

      DOUBLE PRECISION FUNCTION CURVE(X)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      COMMON /TABLE/ XS(64), YS(64), N
      LO = 1
      IHI = N
   10 IF (IHI - LO .LE. 1) GO TO 20
      MID = (LO + IHI)/2
      IF (XS(MID) .GT. X) THEN
         IHI = MID
      ELSE
         LO = MID
      END IF
      GO TO 10
   20 CURVE = YS(LO) + (X - XS(LO))*(YS(IHI) - YS(LO))/(XS(IHI)-XS(LO))
      END

      DOUBLE PRECISION FUNCTION LINES(X)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      COMMON /TABLE/ XS(64), YS(64), N
      LINES = SUM(YS(1:N)/((X - XS(1:N))**2 + 0.25D0))
      END

      DOUBLE PRECISION R, E, PLANCK, RATIO, ENERGY, CURVE, LINES
      EXTERNAL PLANCK, RATIO, ENERGY, CURVE, LINES
      CALL D01BDF(PLANCK, 0D0, 1D0, 0D0, 1D-6, R, E)
      CALL D01BDF(RATIO, 0D0, 1D0, 0D0, 1D-6, R, E)
      CALL D01BDF(ENERGY, 0D0, 1D0, 0D0, 1D-6, R, E)
      CALL D01BDF(CURVE, 0D0, 1D0, 0D0, 1D-6, R, E)
      CALL D01BDF(LINES, 0D0, 1D0, 0D0, 1D-6, R, E)
      END
