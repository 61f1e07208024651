//! The oracle's abridged answers to the large cases, kept from one run to the next.
//!
//! An answer is the file `ORACLE/CASE`, named by the hashes of the oracle's program and of the
//! case's line. The cache only saves time, so a file that cannot be read or written is no error.

use std::fs;
use std::path::{Path, PathBuf};

use xxhash_rust::xxh3::xxh3_128;

/// Changes with the form of an abridged answer.
const FORMAT: u32 = 1;

pub struct AnswerCache {
    folder: PathBuf,
}

/// The place of one answer.
pub struct Entry {
    path: PathBuf,
}

impl AnswerCache {
    pub fn open(root: &Path, oracle: &Path) -> Option<Self> {
        let name = format!("{FORMAT}-{}", hash(&fs::read(oracle).ok()?));
        Some(Self {
            folder: root.join(name),
        })
    }

    pub fn entry(&self, case: &str) -> Entry {
        Entry {
            path: self.folder.join(hash(case.as_bytes())),
        }
    }
}

impl Entry {
    /// The answer, unless it is missing or its checksum shows it to be damaged.
    pub fn read(&self) -> Option<String> {
        let text = fs::read_to_string(&self.path).ok()?;
        let (checksum, answer) = text.split_once(' ')?;
        (checksum == hash(answer.as_bytes())).then(|| answer.to_owned())
    }

    pub fn write(&self, answer: &str) {
        let _ = self.path.parent().map(fs::create_dir_all);
        let _ = fs::write(&self.path, format!("{} {answer}", hash(answer.as_bytes())));
    }
}

fn hash(bytes: &[u8]) -> String {
    format!("{:032x}", xxh3_128(bytes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_is_found_only_whole_and_for_the_same_oracle_and_case() {
        let root = tempfile::TempDir::new().unwrap();
        let oracle = root.path().join("oracle");
        let open = |program: &str| {
            fs::write(&oracle, program).unwrap();
            AnswerCache::open(root.path(), &oracle).unwrap()
        };
        open("one").entry("case").write("answer");
        assert_eq!(open("one").entry("case").read().as_deref(), Some("answer"));
        assert_eq!(open("one").entry("another").read(), None);
        assert_eq!(open("two").entry("case").read(), None);

        let entry = open("one").entry("case");
        let text = fs::read_to_string(&entry.path).unwrap();
        fs::write(&entry.path, text.replace("answer", "answe")).unwrap();
        assert_eq!(entry.read(), None);
    }
}
