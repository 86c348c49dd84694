package io.pplsd.instance;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

interface InstanceRows extends JpaRepository<InstanceRow, String> {

    @Query("select i from InstanceRow i order by i.createdAt desc, i.id limit :limit offset :offset")
    List<InstanceRow> newest(int offset, int limit);

    /** Returns the number of rows removed. */
    @Modifying
    @Transactional
    @Query("delete from InstanceRow i where i.id = :id")
    int remove(String id);
}
