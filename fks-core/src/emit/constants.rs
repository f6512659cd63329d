//! What the generator gives a table whose keys are constants: the seeds, and the sizes of its arrays.

use fks_lookup::make::{DRAWS, bucket_count};
use fks_lookup::plan::{Case, StringHash};

use super::arrays::hexadecimal;
use super::literal;
use crate::options::Options;
use crate::problem::Problem;
use crate::solve::Random;

/// The most keys in a table that has constants. The compiler warns of a much longer evaluation.
const MAX_CONSTANT_KEYS: usize = 10_000;

/// The most characters of a key that an error shows.
const NAME_CHARACTERS: usize = 80;

/// The call of `solve` that follows the keys, in the scope of [`set_expression`](super::set_expression).
/// `names` are all the keys, as they were written.
///
/// # Errors
///
/// If the keys are too many, or an option cannot work with constants.
pub fn solve_constants(names: &[String], options: &Options) -> Result<String, Vec<Problem>> {
    let mut problems = options.constant_mistakes();
    if names.len() > MAX_CONSTANT_KEYS {
        problems.push(Problem::of_table(format!(
            "a table with constants has at most {MAX_CONSTANT_KEYS} keys, and this has {}; write \
             literals, or make the table in build.rs with `fks_build::Builder`",
            names.len()
        )));
    }
    if !problems.is_empty() {
        return Err(problems);
    }
    let mut random = Random::new(options.seed);
    let first = random.hash();
    let later = (1..DRAWS).map(|_| random.odd_seeds());
    let draws: String = ([first.seeds].into_iter().chain(later))
        .map(|seeds| format!("[{}], ", hexadecimal(&seeds)))
        .collect();
    let line = |name: &String| {
        name.replace('\n', " ")
            .chars()
            .take(NAME_CHARACTERS)
            .collect::<String>()
            + "\n"
    };
    let (index, records) = sizes(names.len(), options.case);
    Ok(format!(
        "solve::<{index}, {records}>(&__fks::Recipe {{ case: __fks::lookup::Case::{:?}, \
         mix_seeds: [{}], draws: &[{draws}], names: {} }})",
        options.case,
        hexadecimal(&first.mix_seeds),
        literal::string(&names.iter().map(line).collect::<String>()),
    ))
}

/// The most bytes that the index and the records can take. The index has the headers of the last
/// draw, two bytes for each slot, and the padding that a load of eight bytes needs.
fn sizes(keys: usize, case: Case) -> (usize, usize) {
    let widest = StringHash {
        four_words: true,
        ..StringHash::cheapest(&[], case, true)
    };
    (
        4 * bucket_count(keys, DRAWS) + 2 * keys + 6,
        keys * widest.record_size(),
    )
}
