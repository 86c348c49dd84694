package io.pplsd.instance;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

interface InstanceRepository extends JpaRepository<InstanceEntity, String> {

    @Query("select i from InstanceEntity i order by i.createdAt desc, i.id limit :limit offset :offset")
    List<InstanceEntity> newest(int offset, int limit);

    /** Returns the number of rows removed. */
    @Modifying
    @Transactional
    @Query("delete from InstanceEntity i where i.id = :id")
    int remove(String id);
}
