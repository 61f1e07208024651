//! The one place where the searches pick a processor.

use crate::InstructionSet;

/// Whether to use AVX2, with the instructions for counting and finding bits that came with it.
#[derive(Clone, Copy)]
pub struct Instructions {
    is_avx2: bool,
}

impl Instructions {
    /// AVX2, unless the processor lacks it or `set` is the portable one.
    pub fn new(set: InstructionSet) -> Self {
        #[cfg(target_arch = "x86_64")]
        let is_available = is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("popcnt")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2");
        #[cfg(not(target_arch = "x86_64"))]
        let is_available = false;
        Self {
            is_avx2: set != InstructionSet::Portable && is_available,
        }
    }

    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    pub fn is_avx2(self) -> bool {
        self.is_avx2
    }

    /// Runs `work`, which must inline, compiled for these instructions.
    #[inline(always)]
    pub fn run<R>(self, work: impl FnOnce() -> R) -> R {
        #[cfg(target_arch = "x86_64")]
        {
            #[target_feature(enable = "avx2,popcnt,lzcnt,bmi1,bmi2")]
            fn compiled<R>(work: impl FnOnce() -> R) -> R {
                work()
            }
            if self.is_avx2 {
                // SAFETY: `new` found each of those features.
                return unsafe { compiled(work) };
            }
        }
        work()
    }
}
