//! The optimum, with a proof.

use clique_auto::Outline;
use clique_core::internal::Sense;
use clique_proof::{Log, Model};
use clique_staging::WholeFile;

use crate::{Best, Error, Proof, ProofError, Search};

/// Half a gigabyte of text, which takes the checker 10 GB of memory.
const MAX_ROWS: u64 = 20_000_000;

/// Its matrix takes 128 MB.
const MAX_PIECE: usize = 1 << 15;

impl Search<'_> {
    /// As [`maximum`](Self::maximum), and writes a model and a proof that VeriPB 3 checks.
    ///
    /// The ordinary search has half of any limit, and the proof has the rest, on one thread. The
    /// outcome is optimal only if the proof is finished; if not, the proof shows its weight and its
    /// upper bound. The model has a row for each [given vertex](Self::containing). A graph with more
    /// than 20 million pairs that may not be taken together is refused.
    pub fn prove(&self, proof: &Proof) -> Result<Best, ProofError> {
        let (search, vertex_count) = (self.started()?, self.graph.vertex_count());
        if let Some(names) = proof.names.as_ref().filter(|names| names.len() != vertex_count) {
            return Err(Error::WrongLength { found: names.len(), vertex_count }.into());
        }
        let model = search.model(proof)?;
        let outline = Outline::new(&model);
        if outline.largest_piece() > MAX_PIECE {
            let vertex_count = outline.largest_piece();
            return Err(ProofError::PieceTooLarge { vertex_count, limit: MAX_PIECE });
        }
        let [in_model, in_proof] = [proof.model_path(), proof.proof_path()]
            .map(|path| move |source| ProofError::Io { path: path.clone(), source });
        let mut opb = WholeFile::create(&proof.model_path()).map_err(&in_model)?;
        let mut pbp = WholeFile::create(&proof.proof_path()).map_err(&in_proof)?;
        model.write(&mut opb.file).and_then(|()| opb.secure()).map_err(&in_model)?;

        let [searching, proving] = search.options.halves();
        let found = search.clone().options(searching).maximum()?;
        let names = (0..vertex_count).map(|vertex| match &proof.names {
            Some(names) => clique_escape::line(&names[vertex]).into_owned(),
            None => vertex.to_string(),
        });
        let mut log = Log::begin(&model, names, &mut pbp.file);
        let (best, written) = if search.whole_task().is_some() {
            let (best, claims) = outline.prove(found, &proving, &mut log);
            let written = log.conclude(&claims, &best.clique);
            (best, written)
        } else {
            (found, log.conclude_infeasible())
        };
        written.and_then(|()| pbp.secure()).map_err(&in_proof)?;
        opb.commit().map_err(in_model)?;
        pbp.commit().map_err(in_proof).map(|()| best)
    }

    fn model(&self, proof: &Proof) -> Result<Model, ProofError> {
        let (count, edges) = (self.graph.vertex_count() as u64, self.graph.edge_count() as u64);
        let rows = match self.sense {
            Sense::Cliques => count * count.saturating_sub(1) / 2 - edges,
            Sense::IndependentSets => edges,
        };
        if rows > MAX_ROWS {
            return Err(ProofError::ModelTooLarge { rows, limit: MAX_ROWS });
        }
        let conflicts = self.sense.opposite().graph_of_cliques(self.graph)?;
        Ok(Model::new(conflicts, self.containing.clone(), proof.objective))
    }
}
