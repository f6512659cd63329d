use fks::{Set, fks_match, fks_set};

/// One key of 2^n pieces, for n marks.
macro_rules! doubled {
    ([] $($piece:tt)*) => { fks_set![concat!($($piece),*)] };
    ([x $($mark:tt)*] $($piece:tt)*) => { doubled!([$($mark)*] $($piece)* $($piece)*) };
}

static LONG: Set<&str> = doubled!([x x x x x x x x x x x x] "0123456789abcdef");
static WIDE: Set<u8> = fks_set![(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)];
static DEEP: Set<u8> = fks_set![
    (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((
    1
    )))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
];

fn deep(word: &str) {
    fks_match!(match word {
        (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((
        "a"
        ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))) => {}
        _ => {}
    })
}

fn main() {}
