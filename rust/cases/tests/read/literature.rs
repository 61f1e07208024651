//! Files of the kinds that the field publishes, in their less usual forms.

use numsg_cases::Name;
use numsg_cases::read::Claim;

use crate::{assert_reads, digest, rows};

fn claims(text: &str) -> Vec<Claim> {
    let rows = rows(text);
    assert!(
        rows.iter()
            .all(|row| row.case.is_ok() && row.unreadable.is_empty()),
        "{rows:?}"
    );
    rows.into_iter().flat_map(|row| row.claims).collect()
}

#[test]
fn every_form_claims_the_same_frobenius_number() {
    for text in [
        "r,s,t,F\n5,8,11,17",
        "coin 1;coin 2;coin 3;F\n5;8;11;17",
        "a,b,c,c1,c2,F\n5,8,11,6,2,17",
        "A1,A2,A3,g(A)\n5,8,11,17",
        "$\\Gamma$ & $F(\\Gamma)$ \\\\\n5, 8, 11 & {\\color{red} 17} \\\\\n\\end{tabular}\nSo it ends.",
        "S & F \\\\\n5, 8, 11 & \\cellcolor[gray]{0.8} \\bf 17 \\\\",
        "| S | F |\n|-|-|\n| <b>5, 8, 11</b> | <em>17</em> |\n\nSo it ends.",
        "a,b,c,F\n5.000e+00,8E+00,1.100e+01,1.7E+01",
        "# a b c F\n5 8 11 17",
        "#g1,g2,g3,F\n5,8,11,17",
        "S,note\n4 9,x\n# generators, F\n5 8 11,17",
        "g(5, 8, 11) = 17",
        "In[1]:= FrobeniusNumber[{5, 8, 11}]\n\nOut[1]= 17",
        "In [1]: frobenius_number([5, 8, 11])\nOut[1]: 17",
        " ┌───────┐   GAP 4.12.1 of 2022-10-20\n └───────┘   Architecture: x86_64\n\
         gap> s := NumericalSemigroup(5, 8, 11);;\ngap> FrobeniusNumber(s);\n\n17",
    ] {
        assert_eq!(digest(text).split(" | ").last(), Some("5 8 11"), "{text}");
        assert_eq!(
            claims(text),
            [Claim::Value(Name::Frobenius, "17".into())],
            "{text}"
        );
    }
}

#[test]
fn every_form_claims_the_same_genus() {
    for text in [
        "A,B,G\n3,5,4",
        "H,g(H)\n<3,5>,4",
        "g(⟨3, 5⟩) = 4",
        "n(3, 5) = 4",
        "#gaps;a;b\n4;3;5",
    ] {
        assert_eq!(
            claims(text),
            [Claim::Value(Name::Genus, "4".into())],
            "{text}"
        );
    }
}

#[test]
fn every_form_claims_the_same_small_elements() {
    for text in [
        "⟨3, 10, 11⟩ = {0, 3, 6, 9, 10, 11, …}",
        "⟨3, 10, 11⟩ = {0, 3, 6} ∪ {9, →}",
        r"\langle 3, 10, 11 \rangle = \{0, 3, 6\} \cup [9, \infty)",
        "return [ [ [ 3, 1\\\n0, 11 ], \n      [ 0, 3, 6, 9 ] ] ];",
        "[[[3,10,11],\\\n[0\\\n,3,6,9]]]",
    ] {
        assert_eq!(digest(text), "3 10 11", "{text}");
        assert_eq!(
            claims(text),
            [Claim::Value(Name::SmallElements, "[0,3,6,9]".into())],
            "{text}"
        );
    }
}

#[test]
fn members_and_gaps_are_not_taken_for_generators() {
    assert_reads([
        ("[[[0, 3, 5], [3, 5, 7]]]", "small_elements 0 3 5"),
        ("S,F\n0 3 5,4", "!2"),
        ("Semigroup,F\n1 2 4,4", "!2"),
        ("{0, 3, 6, 9, 10, …}", "!1"),
        ("m,n,Erzeuger\n3,4,3 5", "!2"),
        ("# generators, genus\n4, 7, 10", "4 7 10"),
        ("g1,g2,\n4,9,23", "!2"),
        ("k1,k2,F\n3,1,7", "!2"),
    ]);
}

#[test]
fn scientific_notation_is_read_only_with_every_digit() {
    assert_reads([
        ("3 1.24E+02", "3 124"),
        ("3 1.2E+02", "!1"),
        ("3 1.25E+01", "!1"),
        ("3 1.000000000000001e+15", "!1"),
    ]);
}
