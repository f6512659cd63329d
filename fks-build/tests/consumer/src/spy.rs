//! Stands in for the `fks` crate, to see which table a macro or a build script hands to it.

use std::marker::PhantomData;

pub(crate) struct Set<K>(fks::__private::Text<'static>, PhantomData<K>);

pub(crate) mod __private {
    pub(crate) use fks::__private::*;

    pub(crate) const fn strings(_: u64, text: Text<'static>) -> super::Set<&'static str> {
        super::Set(text, super::PhantomData)
    }

    pub(crate) const fn copy<K>(set: &super::Set<K>) -> super::Set<K> {
        super::Set(set.0, super::PhantomData)
    }
}

impl<K> Set<K> {
    fn contains(&self, key: &str) -> bool {
        self.0.find(key.as_bytes()).hit
    }

    /// Where words that are no keys land, which depends on the seeds and on every slot.
    fn fingerprint(&self) -> Vec<usize> {
        (0..1000)
            .map(|number| self.0.find(format!("w{number}").as_bytes()).place)
            .collect()
    }
}

#[test]
fn the_macro_and_the_builder_make_the_same_table() {
    use crate::spy;

    mod plain {
        fks::include_table!("spied");
    }
    mod tuned {
        fks::include_table!("spied_tuned");
    }
    let plain = fks::__private::set!(spy "if", "else", "while", "a_keyword_of_many_bytes");
    let tuned = fks::__private::set!(
        spy #![layout = "dense"] #![seed = 7] #![load = 1.0] #![ignore_ascii_case]
        "if", "else", "while", "a_keyword_of_many_bytes"
    );
    assert_eq!(plain.fingerprint(), plain::TABLE.fingerprint());
    assert_eq!(tuned.fingerprint(), tuned::TABLE.fingerprint());
    assert_ne!(plain.fingerprint(), tuned.fingerprint());
    assert!(tuned.contains("IF") && tuned::contains("IF") && !plain::contains("IF"));
}
