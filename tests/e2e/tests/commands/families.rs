//! `numsg count` and `numsg list`.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use numsg_e2e::{command, program};

use crate::{Run, assert_has, run};

fn numsg(line: &str) -> Run {
    run(command("numsg").args(line.split(' ')))
}

fn count(options: &str) -> u64 {
    numsg(&format!("count {options}"))
        .ended(0)
        .trim()
        .parse()
        .unwrap()
}

#[test]
fn the_counts_are_the_published_ones() {
    // OEIS A007323 and A124506.
    assert_eq!(count("--genus 35 --threads 1"), 66_687_201);
    assert_eq!(count("--genus 40 --threads 5"), 774_614_284);
    assert_eq!(count("--genus 45"), 8_888_486_816);
    assert_eq!(count("--frobenius 40"), 1_161_319);
    assert_eq!(count("--frobenius 0"), 0);
    for generators in ["6 9 20", "6,9,20", "<6,9,20>"] {
        assert_eq!(count(&format!("--containing {generators}")), 173);
    }
}

#[test]
fn shards_add_up() {
    for (family, total) in [
        ("--genus 30", 5_646_773),
        ("--frobenius 30", 31_822),
        ("--containing 2,3", 2),
    ] {
        let shards =
            (1..=5).map(|index| count(&format!("{family} --shard {index}/5 --threads {index}")));
        assert_eq!(shards.sum::<u64>(), total);
    }
}

/// At this genus even a small shard is slow enough to be counted in several steps.
#[test]
fn a_shard_counted_in_steps_is_the_sum_of_its_halves() {
    let shard = |shard: &str| count(&format!("--genus 58 --threads 1 --shard {shard}"));
    assert_eq!(shard("3/1000"), shard("3/2000") + shard("1003/2000"));
}

#[test]
fn bad_options_and_refusals_say_what_to_do() {
    for (line, status, words) in [
        ("count", 2, "--genus"),
        ("count --genus 3 --frobenius 3", 2, "cannot be used with"),
        ("count --genus -1", 2, "--genus"),
        ("count --genus 3 --shard 0/2", 2, "I from 1 to N"),
        ("count --genus 3 --shard 3/2", 2, "I from 1 to N"),
        ("count --genus 3 --threads 0", 2, "--threads"),
        (
            "list --genus 3 --where genus",
            2,
            "the yes-or-no invariants are is_symmetric",
        ),
        ("list --genus 3 --ask genius", 2, "genus"),
        ("count --genus 500", 1, "--max-genus raises it"),
        (
            "list --frobenius 500 --format csv",
            1,
            "--max-frobenius raises it",
        ),
        ("list --containing 4,6", 1, "divisible by 2"),
    ] {
        let run = numsg(line);
        assert_eq!(run.ended(status), "", "{line}");
        assert_has(&run.err, words);
    }
}

#[test]
fn a_semigroup_with_no_answer_gets_an_error_in_its_place() {
    let run = numsg("list --genus 2 --ask apery_by_residue -n 2");
    let lines: Vec<_> = run.ended(1).lines().collect();
    assert_has(
        lines[0],
        r#"{"error":"n_not_member","message":"[3, 4, 5]: "#,
    );
    assert_eq!(
        lines[1],
        r#"{"minimal_generators":[2,5],"apery_by_residue":[0,5]}"#
    );
}

#[test]
fn verify_reads_a_listed_table_back() {
    let table = numsg(
        "list --frobenius 9 --ask genus,is_symmetric,pseudo_frobenius,apery -n 7 --format csv",
    );
    let verified = run(command("numsg-harness")
        .args(["verify", "-"])
        .write_stdin(table.ended(0)));
    assert_has(verified.ended(0), "in 21 rows");
}

#[test]
fn batch_answers_a_family_among_other_cases() {
    let input = "{\"family\":{\"genus\":3}}\n{\"gaps\":[1],\"ask\":[\"genus\"]}\n{\"family\":{\"genus\":300}}\n";
    let run = run(command("numsg").args(["batch", "-"]).write_stdin(input));
    assert!(
        run.ended(1)
            .starts_with("{\"count\":4}\n{\"genus\":1}\n{\"error\":\"too_large\""),
        "{}",
        run.out
    );
}

#[test]
fn an_endless_listing_streams_in_little_memory_and_ends_with_its_reader() {
    let script = r#"set -o pipefail; (ulimit -v 60000; exec "$0" list --genus 60) | head -n 1000000 | wc -l"#;
    let run = run(assert_cmd::Command::new("bash")
        .args(["-c", script])
        .arg(program("numsg")));
    assert_eq!(run.ended(0).trim(), "1000000");
}

#[test]
fn a_long_count_shows_its_progress() {
    let mut numsg = Command::new(program("numsg"));
    numsg.args(["count", "--genus", "70", "--threads", "1"]);
    let mut child = numsg
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let line = BufReader::new(child.stderr.take().unwrap()).lines().next();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_has(&line.unwrap().unwrap(), "counting: ");
}
