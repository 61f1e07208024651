//! Families that are written in an unusual way, have extreme numbers, or are malformed.

use crate::trial::Trial;

const UNUSUAL: &[&str] = &[
    r#"{"family":{"genus":4}}"#,
    r#"{"family":{"genus":4},"ask":[]}"#,
    r#"{"ask":["semigroups","count","semigroups"],"n":3,"members":[1],"family": { "frobenius" : 5 },"id":"last"}"#,
    r#"{"family":{"containing":[7,0,5,7,3,9223372036854775807]},"ask":["count","count"]}"#,
    r#"{"id":"a","family":{"containing":[4,6]}}"#,
    r#"{"family":{"containing":[4000000000,6000000000]},"ask":[]}"#,
    r#"{"family":{"containing":[0]},"ask":["semigroups"]}"#,
    r#"{"family":{"containing":[]}}"#,
];

const CONDITIONS: &[&str] = &[
    r#"{"family":{"genus":3,"frobenius":3}}"#,
    r#"{"family":{"where":["is_symmetric","is_symmetric"],"avoiding":[7,1,7],"containing":[0,9,9],"multiplicity":3,"frobenius":7,"genus":4},"ask":["semigroups"]}"#,
    r#"{"family":{"genus":4,"avoiding":[]},"id":"a"}"#,
    r#"{"family":{"genus":4,"where":[]},"ask":["semigroups"]}"#,
    r#"{"family":{"genus":4,"containing":[]}}"#,
    r#"{"family":{"frobenius":9,"containing":[4,6]},"ask":["count","semigroups"]}"#,
    r#"{"family":{"containing":[4,6],"multiplicity":3},"id":"a"}"#,
    r#"{"family":{"containing":[4,6],"avoiding":[0]}}"#,
    r#"{"family":{"containing":[],"where":["is_arf"]}}"#,
    r#"{"family":{"genus":4,"containing":[65539,4294967299,9223372036854775807]}}"#,
    r#"{"family":{"genus":4,"avoiding":[65539]}}"#,
    r#"{"family":{"genus":4,"avoiding":[4294967299]}}"#,
    r#"{"family":{"containing":[3,5],"avoiding":[9223372036854775807]}}"#,
    r#"{"family":{"genus":4,"multiplicity":4294967299}}"#,
    r#"{"family":{"genus":4,"frobenius":4294967301}}"#,
    r#"{"family":{"frobenius":5,"genus":4294967300}}"#,
    r#"{"family":{"containing":[3,5],"genus":9223372036854775807}}"#,
    r#"{"family":{"containing":[3,5],"frobenius":9223372036854775807}}"#,
    r#"{"family":{"genus":4,"containing":[4000000000,4000000001]}}"#,
];

const MALFORMED: &[&str] = &[
    r#"{"family":{},"id":"a"}"#,
    r#"{"family":3,"id":"a"}"#,
    r#"{"family":[{"genus":3}]}"#,
    r#"{"family":{"genus":3,"genus":3},"id":"a"}"#,
    r#"{"family":{"genus":3,"multiplicity":[3]},"id":"a"}"#,
    r#"{"family":{"genus":[3]},"id":"a"}"#,
    r#"{"family":{"genus":3.0}}"#,
    r#"{"family":{"frobenius":-1}}"#,
    r#"{"family":{"containing":3},"id":"a"}"#,
    r#"{"family":{"containing":[3,[5]]},"id":"a"}"#,
    r#"{"family":{"genus":3},"family":{"genus":3}}"#,
    r#"{"family":{"genus":3},"generators":[2,3]}"#,
    r#"{"family":{"genus":3},"ask":["count","genus"]}"#,
    r#"{"family":{"genus":3},"ask":["size"]}"#,
    r#"{"generators":[2,3],"ask":["count"]}"#,
    r#"{"family":{"multiplicity":3},"id":"a"}"#,
    r#"{"family":{"multiplicity":3,"avoiding":[7],"where":["is_arf"]}}"#,
    r#"{"family":{"genus":3,"type":2}}"#,
    r#"{"family":{"genus":3,"multiplicity":3,"multiplicity":3}}"#,
    r#"{"family":{"genus":3,"multiplicity":-3}}"#,
    r#"{"family":{"genus":3,"multiplicity":null}}"#,
    r#"{"family":{"genus":3,"avoiding":4},"id":"a"}"#,
    r#"{"family":{"genus":3,"avoiding":[4.0]}}"#,
    r#"{"family":{"genus":3,"avoiding":[],"avoiding":[]}}"#,
    r#"{"family":{"genus":3,"where":"is_arf"},"id":"a"}"#,
    r#"{"family":{"genus":3,"where":[true]}}"#,
    r#"{"family":{"genus":3,"where":["type"]}}"#,
    r#"{"family":{"genus":3,"where":["contains"]}}"#,
    r#"{"family":{"genus":3,"where":["type=1"]}}"#,
    r#"{"family":{"genus":3,"where":[],"where":[]}}"#,
    r#"{"family":{"genus":3},"where":["is_arf"]}"#,
    r#"{"family":{"containing":[4,6],"where":["arf"]}}"#,
];

pub(super) fn trials() -> impl Iterator<Item = Trial> {
    let lines = [UNUSUAL, CONDITIONS, MALFORMED].into_iter().flatten();
    lines.map(|line| Trial {
        for_paper: true,
        ..Trial::from_line(line)
    })
}
