//! A stack that is pushed to without a branch, since a search keeps its children close to at random.

pub struct Stack<T> {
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

    #[inline(always)]
    pub fn push_if(&mut self, is_kept: bool, item: T) {
        match self.items.get_mut(self.len) {
            Some(place) => *place = item,
            None => self.grow(item),
        }
        self.len += usize::from(is_kept);
    }

    #[cold]
    fn grow(&mut self, item: T) {
        self.items.push(item);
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

    #[inline(always)]
    pub fn pop(&mut self) -> Option<T> {
        self.len = self.len.checked_sub(1)?;
        Some(self.items[self.len])
    }

    pub fn len(&self) -> usize {
        self.len
    }
}
