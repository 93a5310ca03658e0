package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.certify.LagrangianBound;
import io.github.dodosp.internal.shifts.certify.Subset;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The subsets into which branching has split the schedules, each with a proved bound. It serves one thread. */
final class SearchTree {
    /** A subset. */
    static final class Node {
        final Subset subset;
        final int depth;

        /** No schedule of it costs less. */
        long bound;

        /** The same before it is rounded up. */
        double estimate;

        /** Where its relaxation starts. Null once it is split or has no better schedule. */
        @Nullable
        RelaxedSolution start;

        /** The prices that gave its bound, or none if that is its parent's. */
        private long[] prices = new long[0];

        private final List<Node> children = new ArrayList<>();
        private LowerBound.@Nullable Question question;

        Node(Subset subset, int depth, long bound, double estimate, RelaxedSolution start) {
            this.subset = subset;
            this.depth = depth;
            this.bound = bound;
            this.estimate = estimate;
            this.start = start;
        }

        void raise(long newBound, long[] newPrices) {
            if (newBound > bound) {
                bound = newBound;
                prices = newPrices;
            }
        }
    }

    final Node root;
    private final PriorityQueue<Node> leaves = new PriorityQueue<>(
            Comparator.<Node>comparingLong(node -> node.bound).thenComparingDouble(node -> node.estimate));

    SearchTree(RelaxedSolution start) {
        root = new Node(Subset.ALL, 0, 0, 0, start);
        leaves.add(root);
    }

    int leaves() {
        return leaves.size();
    }

    /** The leaf with the least bound. */
    Node weakest() {
        return leaves.element();
    }

    /** Gives a leaf a new bound, unless its own is better. */
    void raise(Node node, LagrangianBound.Result result, long[] prices, long scale) {
        leaves.remove(node);
        node.raise(result.value(), prices);
        node.estimate = Math.max(node.estimate, result.scaled() / scale);
        leaves.add(node);
    }

    void split(Node node, LowerBound.Question question, RelaxedSolution start) {
        leaves.remove(node);
        node.question = question;
        node.start = null;
        for (boolean yes : new boolean[] {true, false}) {
            Node child = new Node(node.subset.with(question, yes), node.depth + 1, node.bound, node.estimate, start);
            node.children.add(child);
            leaves.add(child);
        }
    }

    /** The smallest part of the tree that proves the weakest leaf's bound. */
    LowerBound.Node proof() {
        return proof(root, weakest().bound);
    }

    private static LowerBound.Node proof(Node node, long wanted) {
        LowerBound.Question question = node.question;
        return node.bound >= wanted || question == null
                ? new LowerBound.Node(node.prices, null)
                : new LowerBound.Node(
                        new long[0],
                        new LowerBound.Split(
                                question, proof(node.children.get(0), wanted), proof(node.children.get(1), wanted)));
    }
}
