package org.cbo4j.internal.scalar;

/**
 * The coefficients that all backends share, lowest power first. Each set interpolates its function
 * at Chebyshev nodes, which is close to minimax. They are fields so that the JIT sees constants.
 */
public final class Polynomials {

  // (exp r − 1 − r) / r² in r, |r| ≤ ln 2 / 2; error 1e-16.
  public static final double EXP0 = 0.5000000000000001;
  public static final double EXP1 = 0.16666666666666669;
  public static final double EXP2 = 0.041666666666624136;
  public static final double EXP3 = 0.008333333333330063;
  public static final double EXP4 = 0.001388888891720967;
  public static final double EXP5 = 0.00019841269863050506;
  public static final double EXP6 = 2.4801521302241082e-05;
  public static final double EXP7 = 2.7557268464831627e-06;
  public static final double EXP8 = 2.7620085455018414e-07;
  public static final double EXP9 = 2.510038319586702e-08;

  // (2 atanh s − 2s) / s³ in s², |s| ≤ 3 − √8; error 3e-16.
  public static final double LOG0 = 0.666666666666667;
  public static final double LOG1 = 0.3999999999989945;
  public static final double LOG2 = 0.28571428626001427;
  public static final double LOG3 = 0.22222211130560726;
  public static final double LOG4 = 0.18182889433757515;
  public static final double LOG5 = 0.1533171134667299;
  public static final double LOG6 = 0.1461657642164443;

  // (sin r − r) / r³ in r², |r| ≤ π/4; error 2e-17.
  public static final double SIN0 = -0.16666666666666666;
  public static final double SIN1 = 0.008333333333330948;
  public static final double SIN2 = -0.0001984126983675712;
  public static final double SIN3 = 2.755731610179909e-06;
  public static final double SIN4 = -2.5051131688000297e-08;
  public static final double SIN5 = 1.5918117983848815e-10;

  // (cos r − 1 + r²/2) / r⁴ in r², |r| ≤ π/4; error 1e-18.
  public static final double COS0 = 0.041666666666666664;
  public static final double COS1 = -0.0013888888888887398;
  public static final double COS2 = 2.4801587298764778e-05;
  public static final double COS3 = -2.7557317271258515e-07;
  public static final double COS4 = 2.0876146170183976e-09;
  public static final double COS5 = -1.1382625349447592e-11;

  // √20 sin(πr) / r in r², |r| ≤ ½; error 2e-15.
  public static final double RIPPLE0 = 14.049629462081452;
  public static final double RIPPLE1 = -23.11071412877148;
  public static final double RIPPLE2 = 11.40468029381324;
  public static final double RIPPLE3 = -2.679992445915166;
  public static final double RIPPLE4 = 0.36736753820946016;
  public static final double RIPPLE5 = -0.03296127130612293;
  public static final double RIPPLE6 = 0.0020839572879415365;
  public static final double RIPPLE7 = -9.451245474067863e-05;

  // −2 ln(1 + f) / f in f, √½ ≤ 1 + f ≤ √2; error 4e-07.
  public static final float RADIUS0 = -1.9999999f;
  public static final float RADIUS1 = 1.0000075f;
  public static final float RADIUS2 = -0.6666921f;
  public static final float RADIUS3 = 0.49937767f;
  public static final float RADIUS4 = -0.3982684f;
  public static final float RADIUS5 = 0.3455726f;
  public static final float RADIUS6 = -0.32251433f;
  public static final float RADIUS7 = 0.19786137f;

  // sin(πt) / t in t², |t| ≤ ½; error 1e-08.
  public static final float SINPI0 = 3.1415927f;
  public static final float SINPI1 = -5.1677103f;
  public static final float SINPI2 = 2.5500774f;
  public static final float SINPI3 = -0.5982904f;
  public static final float SINPI4 = 0.07765591f;

  // cos(πt) in t², |t| ≤ ½; error 5e-08.
  public static final float COSPI0 = 0.99999994f;
  public static final float COSPI1 = -4.934793f;
  public static final float COSPI2 = 4.0584106f;
  public static final float COSPI3 = -1.3318729f;
  public static final float COSPI4 = 0.21968243f;

  // (2^r − 1) / r in r, |r| ≤ ½, minimax; relative error of 2^r 1e-07.
  public static final float POWER0 = 0.693147f;
  public static final float POWER1 = 0.24022242f;
  public static final float POWER2 = 0.055507336f;
  public static final float POWER3 = 0.009671513f;
  public static final float POWER4 = 0.0013264727f;

  private Polynomials() {}
}
