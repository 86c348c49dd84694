package io.pplsd.job;

import io.pplsd.support.TestNode;
import java.util.List;

/** Two nodes can share an embedded H2 here only because they share a process. */
class H2ClusterTest extends ClusterContract {

    @Override
    List<String> openDatabase() {
        return TestNode.newH2();
    }

    @Override
    void closeDatabase() {}
}
