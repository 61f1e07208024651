//! `numsg-harness certify`, and the files that it writes.

use std::fs;
use std::process::{Command, Output};

use numsg_e2e::{command, root};
use tempfile::TempDir;

use crate::{assert_ends, printed};

/// Runs `certify` in a folder, with arguments that hold no spaces.
fn certify(folder: &TempDir, arguments: &str) -> Output {
    command("numsg-harness")
        .current_dir(folder)
        .arg("certify")
        .args(arguments.split(' '))
        .output()
        .unwrap()
}

/// Runs the command that `certify` printed last.
fn check_again(folder: &TempDir, certified: &Output) -> Output {
    let stdout = String::from_utf8_lossy(&certified.stdout);
    Command::new("sh")
        .current_dir(folder)
        .args(["-c", stdout.lines().last().unwrap()])
        .output()
        .unwrap()
}

fn read(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

fn file_count(folder: &TempDir) -> usize {
    fs::read_dir(folder).unwrap().count()
}

#[test]
fn a_false_claim_in_the_argument_gets_no_certificate() {
    let folder = TempDir::new().unwrap();
    for (claim, truth) in [
        ("<3,5> = {0,3,5,6,9,->}", "small_elements is [0,3,5,6,8]"),
        ("<3,5> = <3,7>", "minimal_generators is [3,5]"),
        ("F(3,5) = 8", "frobenius is 7"),
    ] {
        assert_ends(
            &certify(&folder, &format!("{claim} --out S.v")),
            1,
            &[truth],
        );
        assert_eq!(file_count(&folder), 0);
    }
    let certified = certify(&folder, "<3,5> = {0,3,5,6,8,->} --out S.v");
    assert_ends(&certified, 0, &["small_elements is true", "wrote S.v"]);
}

#[test]
fn the_manuals_certificate_checks_and_fails_with_one_number_changed() {
    let folder = TempDir::new().unwrap();
    let certified = certify(&folder, "6 9 20 --out Nuggets.v");
    assert_ends(&certified, 0, &["wrote Nuggets.v"]);
    assert_eq!(file_count(&folder), 1);
    let text = read(&folder, "Nuggets.v");
    let manual = fs::read_to_string(root().join("docs/cli.md")).unwrap();
    assert!(
        manual.contains(text.split_once("*)\n\n").unwrap().1),
        "{text}"
    );
    assert_ends(
        &check_again(&folder, &certified),
        0,
        &["Closed under the global context"],
    );

    for (right, wrong) in [
        ("S 43", "S 44"),
        ("generated [6; 9; 20]", "generated [6; 9; 22]"),
        ("S 6 [", "S 9 ["),
        ("34;", "35;"),
    ] {
        fs::write(
            folder.path().join("Nuggets.v"),
            text.replacen(right, wrong, 1),
        )
        .unwrap();
        assert_ends(&check_again(&folder, &certified), 1, &["Error"]);
    }
}

#[test]
fn every_name_can_be_certified_for_the_naturals() {
    // The message for an unknown name lists them all, so a new name is tested too.
    let folder = TempDir::new().unwrap();
    let refusal = printed(&certify(&folder, "1 --ask none --out All.v"));
    let names = refusal
        .split_once("the names are ")
        .unwrap()
        .1
        .lines()
        .next()
        .unwrap()
        .replace(' ', "");
    assert_ends(
        &certify(
            &folder,
            &format!("1 --ask {names} -n 2 --members 0,7 --out All.v"),
        ),
        0,
        &[],
    );
    let text = read(&folder, "All.v");
    assert!(
        names
            .split(',')
            .all(|name| text.contains(&format!("spec_{name} S "))),
        "{text}"
    );
    for claim in [
        "frobenius S (-1)",
        "pseudo_frobenius S [-1]%Z",
        "apery S 2 [0; 1]",
        "contains S [0; 7] [true; true]",
    ] {
        assert!(text.contains(claim), "{text}");
    }
}

#[test]
fn nested_values_are_certified_and_fail_with_one_number_changed() {
    let folder = TempDir::new().unwrap();
    let names = "factorizations,minimal_presentation,hilbert_numerator,elasticity,delta_set,is_arf";
    let certified = certify(&folder, &format!("6 9 20 -n 18 --ask {names} --out S.v"));
    assert_ends(&certified, 0, &[]);
    let (text, claim) = (read(&folder, "S.v"), "S 18 [[0; 2; 0]; [3; 0; 0]]");
    assert!(text.contains(claim), "{text}");
    let wrong = text.replace(claim, "S 18 [[0; 2; 0]; [3; 0; 1]]");
    fs::write(folder.path().join("S.v"), wrong).unwrap();
    assert_ends(&check_again(&folder, &certified), 1, &["Error"]);
}

#[test]
fn a_long_list_is_left_out_by_default_and_large_numbers_are_exact() {
    let folder = TempDir::new().unwrap();
    let certified = certify(&folder, "<3,100000000000000000000> --out new/Apéry.v");
    assert_ends(&certified, 0, &["gaps has more than 200 entries"]);
    let text = read(&folder, "new/Apéry.v");
    assert!(
        text.contains("spec_frobenius S 199999999999999999997") && !text.contains("spec_gaps"),
        "{text}"
    );
}

#[test]
fn what_cannot_be_certified_is_explained_and_leaves_no_file() {
    let folder = TempDir::new().unwrap();
    for (arguments, cause) in [
        ("6 9 --out S.v", "infinitely many gaps"),
        ("6 -9 20 --out S.v", "-9"),
        ("6 9 20 --out my-semigroup.v", "try my_semigroup.v"),
        ("6 9 20 --out 6_9_20.v", "try S6_9_20.v"),
        ("6 9 20 --out Nuggets", "try Nuggets.v"),
        ("6 9 20 --ask apery_by_residue -n 7 --out S.v", "member"),
        ("6 9 20 --ask genus -n 9 --out S.v", "-n is for"),
        ("6 9 20 --ask contains --out S.v", "--members"),
        ("2 10003 --ask gaps --out S.v", "more than 5,000 entries"),
        (
            "1000001 1000002 --ask apery --out S.v",
            "--max-multiplicity",
        ),
        (
            "11 12 --max-multiplicity 10 --out S.v",
            "--max-multiplicity",
        ),
        (
            "3 1000003 1000007 --ask denumerant -n 1000000000 --out S.v",
            "too large to certify",
        ),
        ("6 9 20 --timeout 0 --out S.v", "did not finish"),
    ] {
        assert_ends(&certify(&folder, arguments), 2, &[cause]);
        assert_eq!(file_count(&folder), 0, "{arguments}");
    }
    let mut with_no_prover = command("numsg-harness");
    with_no_prover
        .env("PATH", folder.path())
        .current_dir(&folder)
        .args(["certify", "2", "3", "--out", "S.v"]);
    assert_ends(
        &with_no_prover.output().unwrap(),
        2,
        &["neither rocq nor coqc", "install"],
    );
    assert_eq!(file_count(&folder), 0);
}

#[test]
fn another_file_is_replaced_only_by_force() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("S.v"), "my notes").unwrap();
    assert_ends(&certify(&folder, "2 3 --out S.v"), 2, &["--force"]);
    assert_eq!(read(&folder, "S.v"), "my notes");
    assert_ends(&certify(&folder, "2 3 --out S.v --force"), 0, &[]);
    assert!(read(&folder, "S.v").contains("spec_frobenius S 1"));
    assert_ends(&certify(&folder, "2 3 --out S.v"), 0, &[]);
}

/// Frobby's manual gives this Frobenius number.
#[test]
fn a_certificate_for_huge_generators_is_short_and_fails_with_one_number_changed() {
    let folder = TempDir::new().unwrap();
    let generators =
        "348461546433 1234567890001 6484646532513541 45464188888115164 1561484651561864468465310";
    let certified = certify(&folder, &format!("{generators} --out Huge.v"));
    assert_ends(&certified, 0, &["wrote Huge.v"]);
    let text = read(&folder, "Huge.v");
    assert!(text.contains("spec_frobenius S 15111053020091472900"));
    assert!(text.lines().count() < 70, "{text}");

    let vector = text.lines().find(|line| line.starts_with("   [")).unwrap();
    for (right, wrong) in [("472900", "472901"), (vector, "")] {
        fs::write(folder.path().join("Huge.v"), text.replace(right, wrong)).unwrap();
        assert!(!check_again(&folder, &certified).status.success());
    }
}

#[test]
fn members_and_pseudo_frobenius_numbers_of_huge_generators_are_certified() {
    let folder = TempDir::new().unwrap();
    let arguments = "999999937 999999929 1999999866 --ask pseudo_frobenius \
                     --members 999999864000004607,999999864000004608 --out S.v";
    assert_ends(&certify(&folder, arguments), 0, &["wrote S.v"]);
    let text = read(&folder, "S.v");
    assert!(text.contains("[999999864000004607]%Z") && text.contains("[false;"));
}

#[test]
fn a_family_is_certified_and_a_wrong_count_is_not() {
    let folder = TempDir::new().unwrap();
    let options = "--frobenius 7 --containing 3 --avoiding 5 --ask semigroups,count --out F.v";
    let certified = certify(&folder, options);
    assert_ends(&certified, 0, &["the prover accepts it"]);
    let text = read(&folder, "F.v");
    let family = "(meeting [FrobeniusIs 7; HasMembers [3]; HasGaps [5]])";
    assert!(
        text.contains(&format!("{family}\n    [[3; 8; 10]].")),
        "{text}"
    );
    fs::write(folder.path().join("F.v"), text.replace("    1.", "    2.")).unwrap();
    assert!(!check_again(&folder, &certified).status.success());

    let case = |count| {
        let family = r#"{"genus":10,"where":["is_arf"]}"#;
        format!(r#"{{"family":{family},"expect":{{"count":{count}}}}} --out G.v"#)
    };
    assert_ends(&certify(&folder, &case(22)), 1, &["count is 21, not 22"]);
    assert!(!folder.path().join("G.v").exists());
    assert_ends(&certify(&folder, &case(21)), 0, &[]);
    assert!(read(&folder, "G.v").contains("Satisfies IsArf])\n    21."));
}

#[test]
fn a_family_that_cannot_be_certified_is_refused_with_the_cause() {
    let folder = TempDir::new().unwrap();
    for (arguments, cause) in [
        ("--multiplicity 4", "infinite"),
        ("--containing 4 6", "nothing to certify"),
        ("--genus 1000", "--max-genus"),
        ("--genus 14 --ask semigroups", "state the count"),
        ("--genus 3 --ask genus", "only for count and semigroups"),
        ("--genus 3 --where type", "is_symmetric"),
        ("3 5 --genus 3", "cannot be used with"),
        ("3 5 --ask count", "only of a family"),
    ] {
        assert_ends(
            &certify(&folder, &format!("{arguments} --out F.v")),
            2,
            &[cause],
        );
    }
    assert_eq!(file_count(&folder), 0);
}
