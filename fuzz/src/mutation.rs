//! Changes to an input that keep its structure, where changes to its bytes would mostly give numbers
//! too large to compare.

use fastrand::Rng;
use numsg::Builder;
use numsg_cases::{Case, Form, Name};

use crate::{Input, Path};

/// The largest conductor at which a case is rewritten as its gaps or small elements.
const REWRITTEN_UP_TO: u64 = 400;

/// Changes one or two things. `constant` draws a number that the port was seen to compare with.
pub fn mutate(input: &mut Input, random: &mut Rng, constant: fn(&mut Rng) -> Option<u64>) {
    for _ in 0..random.u8(1..=2) {
        let case = &mut input.case;
        let number = number(&case.numbers, random, constant);
        let place = random.choice(0..case.numbers.len());
        match (random.u8(..15), place) {
            (0, _) => input.path = Path(random.u8(..Path::COUNT)),
            (1 | 2, _) => {
                let mut names = Name::ALL.to_vec();
                // The oracle refuses a search on all but small cases, and the rest with it.
                let searches = random.u8(..4) == 0;
                names.retain(|name| searches || !name.is_search());
                random.shuffle(&mut names);
                names.truncate(random.usize(1..=4));
                case.ask = Some(names);
            }
            (3, _) => case.n = (random.u8(..4) > 0).then_some(number),
            (4, _) => {
                case.members.truncate(random.usize(..4));
                case.members.push(number);
            }
            (5, _) => rewrite(case, Form::ALL[random.usize(..Form::ALL.len())]),
            (6, Some(place)) => drop(case.numbers.remove(place)),
            (7 | 8, Some(place)) => case.numbers[place] = number,
            (9, Some(place)) => {
                let (start, step) = (case.numbers[place], random.u64(1..4));
                let run = (1..random.u64(2..24)).map(|index| start.wrapping_add(index * step));
                case.numbers.extend(run);
            }
            // The same differences, with `number` as the multiplicity.
            (10 | 11, Some(_)) => {
                let least = case.numbers.iter().copied().min().unwrap_or(0);
                for x in &mut case.numbers {
                    *x = (*x - least).wrapping_add(number);
                }
            }
            (12, _) if input.family == 0 && random.bool() => {
                input.family = random.u8(Input::FAMILY_QUESTIONS)
            }
            (12, _) => input.family = 0,
            _ => case.numbers.push(number),
        }
    }
}

fn number(list: &[u64], random: &mut Rng, constant: fn(&mut Rng) -> Option<u64>) -> u64 {
    let mut listed = || random.choice(list).copied().unwrap_or(0);
    let (a, b) = (listed(), listed());
    let base = match random.u8(..8) {
        0 => random.u64(..64),
        1 => a,
        2 => a.wrapping_add(b),
        3 => a.wrapping_mul(random.u64(2..300)),
        4 => 1 << random.u32(..64),
        5 => random.u64(..) >> random.u32(..64),
        _ => constant(random).unwrap_or(a),
    };
    match random.bool() {
        true => base,
        false => base.wrapping_add_signed(random.i64(-2..=2)),
    }
}

/// Gives the same semigroup in another form, where it is one and is small, and otherwise the same
/// list. A fault in the library could only blunt this, since the oracle judges the result.
fn rewrite(case: &mut Case<u64>, form: Form) {
    let builder = Builder::new().max_multiplicity(REWRITTEN_UP_TO);
    let numbers = case.numbers.clone();
    let built = match std::mem::replace(&mut case.form, form) {
        Form::Generators => builder.generated_by(numbers),
        Form::Gaps => builder.with_gaps(numbers),
        Form::SmallElements => builder.with_small_elements(numbers),
    };
    if let Some(s) = built.ok().filter(|s| s.conductor() <= REWRITTEN_UP_TO) {
        case.numbers = match form {
            Form::Generators => s.minimal_generators().to_vec(),
            Form::Gaps => s.gaps().collect(),
            Form::SmallElements => s.small_elements().collect(),
        };
    }
}
