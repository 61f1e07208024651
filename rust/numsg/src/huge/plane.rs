//! Three generators, whose lattice lies in the plane: Rødseth's continued fraction.

use dashu_int::IBig;
use dashu_int::ops::DivEuclid;

use super::vector::{Vector, is_positive};

/// The Gröbner basis u = (s, −p), v = (−s′, p′) and u + v, from the triangular basis (s₀, 0), (r, p₁).
///
/// The fraction walks through bases u, z = (s, −p) in which s falls and p rises, until the weight of
/// z stops being positive. A run of quotients 2 subtracts the same vector again and again, and is
/// taken at once. Any other quotient halves s, so the steps are linear in the digits.
pub fn groebner_basis(mut u: Vector, second: Vector) -> [Vector; 3] {
    let s = |v: &Vector| v.coordinates()[0].clone();
    let mut z = -second;
    z.subtract(&s(&z).div_euclid(s(&u)), &u);
    while is_positive(z.weight()) {
        let difference = &u - &z;
        let run = s(&z) / s(&difference);
        if run.is_zero() {
            u.subtract(&ceiling(&s(&u), &s(&z)), &z);
            (u, z) = (z, -u);
        } else {
            let run = run.min(ceiling(z.weight(), difference.weight()));
            u.subtract(&run, &difference);
            z.subtract(&run, &difference);
        }
    }
    let sum = &u - &z;
    [u, -z, sum]
}

fn ceiling(numerator: &IBig, denominator: &IBig) -> IBig {
    -(-numerator).div_euclid(denominator)
}

/// The standard point in the class of `point`, given u and u + v of the Gröbner basis.
///
/// The class lies on lines parallel to u + v. The determinant with u + v grows by m from one line to
/// the next, and is between −m and m at every standard point. So only two lines can hold it.
pub fn standard_point(mut point: Vector, u: &Vector, sum: &Vector, m: &IBig) -> Vector {
    let (along, x) = (sum.coordinates(), point.coordinates());
    let determinant = &along[1] * &x[0] - &along[0] * &x[1];
    point.subtract(&determinant.div_euclid(m), u);
    let [first, second] = [&point - u, point].map(|mut point| {
        let times = |i: usize| (&point.coordinates()[i]).div_euclid(&along[i]);
        point.subtract(&times(0).min(times(1)), sum);
        point
    });
    // The second has more of the smaller generator, so it wins a tie.
    std::cmp::min_by(second, first, |a, b| a.weight().cmp(b.weight()))
}
