//! One row's claims, and what the oracle makes of each.

use anyhow::Result;
use numsg_cases::read::{Claim, Place, Row};
use numsg_cases::{AnyCase, Case, ConditionsCase, ErrorCode, FamilyName, Name, Rejection};

use crate::answer::Answer;
use crate::engine::{Oracle, WITNESS, Witnessed, with_witness};
use crate::findings::{Difference, Divergence, Kind};
use crate::judge::difference;
use crate::sources;
use crate::text::excerpt;
use crate::trial::{Expected, Trial, expected, is_binding};

/// How many bytes of a value a message spells out.
const VALUE_BYTES: usize = 400;

/// A case, and what a file says of it.
pub struct Statement {
    place: Place,
    label: Option<String>,
    subject: Subject,
    /// The JSON text of a stored case's witness.
    witness: Option<String>,
    claims: Vec<Claim>,
    /// Lists of generators that are claimed to give the same semigroup.
    equal_to: Vec<Case>,
    /// Which of the run's tables it is a row of.
    pub table: Option<usize>,
}

enum Subject {
    Case(Case),
    /// A family, and the values that are claimed of it.
    Family(ConditionsCase, Vec<(FamilyName, String)>),
    /// A line that is no case, and says so in its `expect`.
    Malformed(String),
}

pub enum Outcome {
    True,
    False(Box<Divergence>),
    /// The place, and why the oracle cannot say.
    Unchecked(String),
}

/// The key of each claim, with its outcome.
pub type Outcomes = Vec<(&'static str, Outcome)>;

impl Statement {
    /// `tables_before` counts the tables of earlier files.
    pub fn new(row: Row, tables_before: usize) -> Result<Self, Rejection> {
        let expects_malformed = row.expects(ErrorCode::Malformed);
        let witness = (row.json.as_deref())
            .and_then(|json| Some(Answer::parse(json).ok()?.get(WITNESS)?.replace('\n', " ")));
        let verbatim = row.json.as_deref().and_then(sources::verbatim);
        let case = match (&verbatim, row.conditions) {
            (Some(line), _) => AnyCase::parse(line.as_bytes()),
            (None, Some(family)) => Ok(AnyCase::Family(family)),
            (None, None) => row.case.map(AnyCase::Semigroup),
        };
        let malformed = |message| Err(Rejection::new(ErrorCode::Malformed, message));
        let subject = match (case, verbatim.or(row.json)) {
            (Ok(AnyCase::Semigroup(case)), _) => Subject::Case(case),
            (Ok(AnyCase::Family(case)), _) => match sources::misplaced_claim(&row.claims) {
                Some(cause) => return malformed(cause),
                None => Subject::Family(case, row.family_claims),
            },
            (Ok(_), _) => return malformed("this kind of case cannot be verified".to_owned()),
            (Err(_), Some(line)) if expects_malformed => Subject::Malformed(line),
            (Err(rejection), _) => return Err(rejection),
        };
        let mut claims = row.claims;
        claims.retain(is_binding);
        Ok(Self {
            place: row.place,
            label: row.label,
            subject,
            witness,
            claims,
            equal_to: row.equal_to,
            table: row.table.map(|index| tables_before + index),
        })
    }

    pub fn claims_something(&self) -> bool {
        !self.claims.is_empty()
            || !self.equal_to.is_empty()
            || matches!(&self.subject, Subject::Family(_, values) if !values.is_empty())
    }

    pub fn file(&self) -> &str {
        &self.place.file
    }

    /// How many numbers its list has.
    pub fn entries(&self) -> usize {
        match &self.subject {
            Subject::Case(case) => case.numbers.len(),
            Subject::Family(..) | Subject::Malformed(_) => 0,
        }
    }

    /// The same row with another case or other claims, if it has a case.
    pub fn changed(&self, change: impl Fn(&mut Case, &mut Vec<Claim>)) -> Option<Self> {
        let Subject::Case(case) = &self.subject else {
            return None;
        };
        let (mut case, mut claims) = (case.clone(), self.claims.clone());
        change(&mut case, &mut claims);
        Some(Self {
            place: self.place.clone(),
            label: None,
            subject: Subject::Case(case),
            witness: None,
            claims,
            equal_to: Vec::new(),
            table: self.table,
        })
    }

    /// What to ask the oracle first. For nearly every row nothing more is asked.
    pub fn trial(&self) -> Trial {
        self.question(&self.claims)
    }

    /// The outcome of each claim. `asked` is [`Self::trial`] with the oracle's answer,
    /// where that has been asked already.
    pub fn judge(&self, asked: Option<(&Trial, String)>, oracle: &mut Oracle) -> Result<Outcomes> {
        if let Subject::Family(case, values) = &self.subject {
            return self.judge_family(case, values, asked, oracle);
        }
        let mut outcomes = match asked {
            _ if self.claims.is_empty() => Vec::new(),
            Some((trial, reply)) => self.outcomes(&self.claims, trial, &reply, oracle)?,
            None => self.ask(&self.claims, oracle)?,
        };
        for other in &self.equal_to {
            outcomes.extend(self.judge_equality(other, oracle)?);
        }
        Ok(outcomes)
    }

    /// A list can be refused where the count is not, so each value has a question of its own.
    fn judge_family(
        &self,
        case: &ConditionsCase,
        values: &[(FamilyName, String)],
        mut asked: Option<(&Trial, String)>,
        oracle: &mut Oracle,
    ) -> Result<Outcomes> {
        let values =
            (values.iter()).map(|(name, value)| (Some(*name), (name.as_str(), value.clone())));
        let errors = self.claims.iter().map(|claim| (None, expected(claim)));
        let mut outcomes = Vec::new();
        for (name, claim) in values.chain(errors) {
            let trial = asking(case, name);
            let reply = match asked.take() {
                Some((_, reply)) => reply,
                None => oracle.answer(&trial)?,
            };
            outcomes.push(self.outcome(claim, &trial.line, &Answer::parse(&reply)?));
        }
        Ok(outcomes)
    }

    /// Two semigroups are equal when they have the same minimal generators.
    fn judge_equality(&self, other: &Case, oracle: &mut Oracle) -> Result<Outcomes> {
        let (name, mut other) = (Name::MinimalGenerators, other.clone());
        other.ask = Some(vec![name]);
        let trial = Trial::from_case(other);
        let reply = oracle.answer(&trial)?;
        let answer = Answer::parse(&reply)?;
        match answer.get(name.as_str()) {
            Some(value) => self.ask(&[Claim::Value(name, value.to_owned())], oracle),
            None => Ok(vec![self.outcome(
                (name.as_str(), "[]".into()),
                &trial.line,
                &answer,
            )]),
        }
    }

    fn ask(&self, claims: &[Claim], oracle: &mut Oracle) -> Result<Outcomes> {
        let trial = self.question(claims);
        let reply = oracle.answer(&trial)?;
        self.outcomes(claims, &trial, &reply, oracle)
    }

    fn outcomes(
        &self,
        claims: &[Claim],
        trial: &Trial,
        reply: &str,
        oracle: &mut Oracle,
    ) -> Result<Outcomes> {
        let witnessed = match Answer::parse(reply)?.error() {
            Some(ErrorCode::TooLarge) => self.witnessed(trial, oracle)?,
            _ => None,
        };
        let answer = Answer::parse(witnessed.as_deref().unwrap_or(reply))?;
        let claims = match answer.error() {
            // These errors may concern one name, and the others still have values.
            Some(ErrorCode::TooLarge | ErrorCode::NNotMember | ErrorCode::Unsupported)
                if claims.len() > 1 =>
            {
                let alone = claims.chunks(1).map(|claim| self.ask(claim, oracle));
                return Ok(alone
                    .collect::<Result<Vec<_>>>()?
                    .into_iter()
                    .flatten()
                    .collect());
            }
            // Where there is no semigroup, that is the one thing to say.
            Some(_) if claims.iter().all(|claim| matches!(claim, Claim::Value(..))) => &claims[..1],
            _ => claims,
        };
        let outcome = |claim| self.outcome(expected(claim), &trial.line, &answer);
        Ok(claims.iter().map(outcome).collect())
    }

    /// The oracle's answer to a refused question from the row's own witness, or else from the port's.
    fn witnessed(&self, trial: &Trial, oracle: &mut Oracle) -> Result<Option<String>> {
        if let Some((witness, case)) = self.witness.as_ref().zip(trial.case_for_witness()) {
            let reply = oracle.answer(&with_witness(case.into_owned(), witness))?;
            if Answer::parse(&reply)?.error().is_none() {
                return Ok(Some(reply));
            }
        }
        Ok(match oracle.witnessed(trial)? {
            Some(Witnessed::Answered(reply)) => Some(reply),
            Some(Witnessed::Refused(_) | Witnessed::Bad(_)) | None => None,
        })
    }

    /// The case, asking for just what is claimed. An error depends on all that the case asks for.
    fn question(&self, claims: &[Claim]) -> Trial {
        let mut case = match &self.subject {
            Subject::Case(case) => case.clone(),
            Subject::Family(case, values) => return asking(case, values.first().map(|it| it.0)),
            Subject::Malformed(line) => return Trial::from_line(line),
        };
        let mut names = Vec::new();
        for claim in claims {
            match claim {
                Claim::Value(name, _) => names.push(*name),
                Claim::Error(_) => names.extend(case.names()),
            }
        }
        names.sort_unstable();
        names.dedup();
        case.ask = Some(names);
        Trial::from_case(case)
    }

    fn outcome(
        &self,
        (key, claimed): Expected,
        question: &str,
        answer: &Answer,
    ) -> (&'static str, Outcome) {
        let label = self
            .label
            .as_deref()
            .map(|label| format!(" ({})", excerpt(label, 60)));
        let row = format!("{}{}", self.place, label.unwrap_or_default());
        let cause = answer.string("message").unwrap_or_default();
        if let Some(ErrorCode::TooLarge | ErrorCode::Unsupported) = answer.error() {
            return (
                key,
                Outcome::Unchecked(format!("{row}: {key}, since {cause}")),
            );
        }
        let Some(difference) = difference::values(key, answer.get(key), Some(&claimed)) else {
            return (key, Outcome::True);
        };
        let claimed = excerpt(&claimed, VALUE_BYTES);
        let truth = match (answer.get(key), answer.error()) {
            (Some(value), _) => {
                let (value, parting) = (excerpt(value, VALUE_BYTES), parting(&difference));
                format!("{key} is {value}, not {claimed}{parting}")
            }
            (None, Some(code)) => format!("{key} has no value ({code}): {cause}"),
            (None, None) => format!("the case has an answer, not the error {claimed}"),
        };
        let mut finding = Divergence::new(Kind::Expectation, question, format!("{row}: {truth}"));
        finding.difference = Some(difference);
        finding.source = self.file().to_owned();
        finding.origin = Some(self.place.to_string());
        (key, Outcome::False(Box::new(finding)))
    }
}

/// The question about a family for one value, or else for all that its case asks.
fn asking(case: &ConditionsCase, name: Option<FamilyName>) -> Trial {
    let mut case = case.clone();
    case.ask = name.map(|name| vec![name]).or(case.ask);
    Trial::from_family(case)
}

/// Where two lists part, since a misprint in a long one is hard to see.
fn parting(difference: &Difference) -> String {
    let Some(position) = difference.position else {
        return String::new();
    };
    let index = (position - difference.window_start) as usize;
    match (
        difference.oracle.get(index),
        difference.candidate.get(index),
    ) {
        (Some(truth), Some(claimed)) => format!("; they part where {claimed} stands for {truth}"),
        (Some(truth), None) => format!("; the claim ends before {truth}"),
        (None, _) => "; the claim runs on past its end".to_owned(),
    }
}
