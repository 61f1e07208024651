//! A stack that is pushed to without a branch, since a search keeps its children close to at random.

pub struct Stack<T> {
    /// The first `len` are on the stack, and the rest is room.
    items: Vec<T>,
    len: usize,
}

impl<T: Copy> Stack<T> {
    pub const fn new() -> Self {
        Self {
            items: Vec::new(),
            len: 0,
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// Lets `fill` offer as many as `most` items. `filler` is any item.
    #[inline(always)]
    pub fn extend<R>(
        &mut self,
        most: usize,
        filler: T,
        fill: impl FnOnce(&mut Room<'_, T>) -> R,
    ) -> R {
        if self.items.len() < self.len + most {
            self.items.resize(self.len + most, filler);
        }
        let mut room = Room {
            items: &mut self.items,
            len: self.len,
        };
        let result = fill(&mut room);
        self.len = room.len;
        result
    }

    /// Moves as many as `most` of the last items to `batch`, in place of what it held. Items that are
    /// taken together do not wait for one another in the processor.
    #[inline(always)]
    pub fn take(&mut self, most: usize, batch: &mut Vec<T>) {
        let start = self.len.saturating_sub(most);
        batch.clear();
        batch.extend_from_slice(&self.items[start..self.len]);
        self.len = start;
    }
}

/// A stack that cannot grow, and so stays in the processor's registers.
pub struct Room<'a, T> {
    items: &'a mut [T],
    len: usize,
}

impl<T> Room<'_, T> {
    #[inline(always)]
    pub fn push_if(&mut self, is_kept: bool, item: T) {
        self.items[self.len] = item;
        self.len += usize::from(is_kept);
    }
}
