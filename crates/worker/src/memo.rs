//! Most questions are about the same thing as the last, so a worker keeps that one.

use std::cell::RefCell;

use orbitsum_protocol::Refusal;

/// The value for the last key.
pub(crate) struct Memo<K, V>(RefCell<Option<(K, V)>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<K: Clone + PartialEq, V> Memo<K, V> {
    /// Reads the value for a key, which `make` gives unless it is kept.
    pub(crate) fn with<T>(
        &self,
        key: &K,
        make: impl FnOnce() -> Result<V, Refusal>,
        read: impl FnOnce(&mut V) -> Result<T, Refusal>,
    ) -> Result<T, Refusal> {
        let kept = self.0.take().filter(|(known, _)| known == key);
        let (key, mut value) = kept.map_or_else(|| make().map(|value| (key.clone(), value)), Ok)?;
        let answer = read(&mut value);
        self.0.replace(Some((key, value)));
        answer
    }
}
