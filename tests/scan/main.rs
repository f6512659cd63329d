//! `words` and `Scanner` against a plain byte loop. `.ci/run` runs it on each way to make masks.

mod model;
mod runs;

use fks::{ByteClasses, Scanner, Words, words};
use rand_pcg::Pcg64;
use rand_pcg::rand_core::{Rng, SeedableRng};

use model::Model;

fn below(random: &mut Pcg64, bound: usize) -> usize {
    (random.next_u64() % bound as u64) as usize
}

/// Runs of like bytes, most of them short and some longer than two blocks.
fn random_source(random: &mut Pcg64) -> Vec<u8> {
    let any: Vec<_> = (0..=u8::MAX).collect();
    let alphabets: [&[u8]; 4] = [
        b"azAZ09_\x80\xff",
        b" \t\n\x0c\r",
        b"\0\x0b$-/:@[`{\x7f",
        &any,
    ];
    let mut source = Vec::new();
    for _ in 0..below(random, 40) {
        let alphabet = alphabets[below(random, 4)];
        let longest = if below(random, 10) == 0 { 200 } else { 8 };
        for _ in 0..below(random, longest) {
            source.push(alphabet[below(random, alphabet.len())]);
        }
    }
    source
}

#[test]
fn random_sources_classes_and_seeks() {
    let mut random = Pcg64::seed_from_u64(1);
    for _ in 0..1500 {
        let mut model = Model::new();
        for _ in 0..[0, 0, 1, 5, 200][below(&mut random, 5)] {
            model.change(below(&mut random, 0x80) as u8, below(&mut random, 3));
        }
        let source = random_source(&mut random);
        let seeks: Vec<_> = (0..below(&mut random, 12))
            .map(|_| (below(&mut random, 8), below(&mut random, source.len() + 70)))
            .collect();
        model.check(&source, &seeks);
    }
}

#[test]
fn words_of_every_length_at_the_edges_of_blocks() {
    let model = Model::new();
    for before in [0, 1, 62, 63, 64, 65] {
        for length in 0..200 {
            for (filler, after) in [(" ", ""), (" ", " b"), ("+", "+")] {
                let source = filler.repeat(before) + &"a".repeat(length) + after;
                model.check(source.as_bytes(), &[]);
            }
        }
    }
}

#[test]
fn a_seek_from_every_span_to_every_byte() {
    let model = Model::new();
    let source = format!(
        "let x = f(a, bc) + {} - {}; z",
        "d".repeat(50),
        "e".repeat(70)
    );
    for count in 0..=Scanner::new(&source).count() + 1 {
        for position in (0..source.len() + 70).chain([usize::MAX - 1, usize::MAX]) {
            model.check(source.as_bytes(), &[(count, position)]);
            model.check(source.as_bytes(), &[(count, position), (0, 3)]);
        }
    }
}

#[test]
fn the_padding_of_the_last_block_is_not_scanned() {
    for choice in 0..3 {
        let mut model = Model::new();
        model.change(0, choice);
        model.check(b"a\0b", &[]);
    }
}

#[test]
fn spans_fall_on_character_boundaries() {
    for before in 0..70 {
        let source = " ".repeat(before) + "é\u{a0}語+🦀";
        let texts: Vec<_> = words(&source).map(|span| &source[span]).collect();
        assert_eq!(texts, ["é\u{a0}語", "🦀"]);
    }
}

#[test]
fn the_last_change_of_class_holds() {
    const CSS: ByteClasses = ByteClasses::new().with_word_bytes(b"-");
    assert_eq!(CSS.with_punctuation(b"-"), ByteClasses::default());
    assert!(Words::with_classes("a-b c", CSS).eq([0..3, 4..5]));
    assert!(Scanner::with_classes("a-b", CSS.with_white_space(b"-")).eq([0..1, 2..3]));
}

#[test]
#[should_panic = "only ASCII bytes can change class"]
fn other_bytes_keep_their_class() {
    let _ = ByteClasses::new().with_punctuation("§".as_bytes());
}

#[test]
fn the_end_is_final_until_a_seek() {
    let mut scanner = Scanner::new(b"ab");
    assert_eq!(format!("{scanner:?}"), "Scanner { next: Some(0..2), .. }");
    assert_eq!([(); 3].map(|()| scanner.next()), [Some(0..2), None, None]);
    scanner.seek(1);
    assert_eq!(scanner.next(), Some(1..2));
}
