//! One part of a run that is split between processes or machines.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// Part `index` of `count`, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub index: u64,
    pub count: u64,
}

impl Shard {
    pub const WHOLE: Self = Self { index: 1, count: 1 };

    /// This shard's items: every `count`-th one, starting with number `index`.
    pub fn deal<I: Iterator>(self, items: I) -> impl Iterator<Item = I::Item> + use<I> {
        items
            .skip(self.index as usize - 1)
            .step_by(self.count as usize)
    }

    /// How many of the first `total` items are this shard's.
    pub fn share_of(self, total: u64) -> u64 {
        total / self.count + u64::from(total % self.count >= self.index)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.split_once('/')
            .and_then(|(index, count)| {
                Some(Self {
                    index: index.parse().ok()?,
                    count: count.parse().ok()?,
                })
            })
            .filter(|shard| (1..=shard.count).contains(&shard.index))
            .ok_or("a shard is I/N with I from 1 to N, such as 2/8")
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_share_is_the_number_of_positions_held() {
        for (total, index) in (0..20).flat_map(|total| (1..=3).map(move |index| (total, index))) {
            let shard = Shard { index, count: 3 };
            let held = shard.deal(0..total).count();
            assert_eq!(shard.share_of(total), held as u64);
        }
    }
}
