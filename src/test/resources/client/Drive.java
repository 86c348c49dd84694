import java.io.File;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.*;
import org.openapitools.client.model.*;

/** Uses the generated client as it comes, from an upload to a recommendation. */
public class Drive {
    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient().setBasePath(arguments[0]);
        InstancesApi instances = new InstancesApi(client);
        JobsApi jobs = new JobsApi(client);
        FrontsApi fronts = new FrontsApi(client);

        // The files come first, and every other field of the form is optional.
        var upload = Arrays.stream(InstancesApi.class.getMethods())
                .filter(method -> method.getName().equals("uploadInstance"))
                .findFirst()
                .orElseThrow();
        Object[] form = new Object[upload.getParameterCount()];
        form[0] = List.of(new File("http/samples/round-distance.csv"), new File("http/samples/round-time.csv"));
        Instance instance = (Instance) upload.invoke(instances, form);

        Job job = jobs.submitJob(new JobSpec().instanceId(instance.getId()).stop(new StopSpec().seconds(1.0)), null);
        while (job.getFinishedAt() == null) {
            job = jobs.getJob(job.getId(), 5.0);
        }
        FrontPage front = fronts.getFront(job.getId(), true, null, null, null, 3, null, null);
        FrontPoint chosen = fronts.getRecommendation(job.getId(), "1,2", null, null, null);
        Evaluation evaluation = instances.evaluateSolution(instance.getId(), new Candidate().solution(chosen.getSolution()));
        Instance generated = instances.generateInstance(
                new GenerateRequest().problem(GenerateRequest.ProblemEnum.TSP).size(6L));
        Instance posted = instances.createInstance(new InstanceData()
                .problem(InstanceData.ProblemEnum.TSP)
                .addObjectivesItem(new ObjectiveData()
                        .addMatrixItem(Arrays.asList(BigDecimal.ZERO, null))
                        .addMatrixItem(List.of(BigDecimal.ONE, BigDecimal.ZERO))));

        System.out.println(List.of(
                job.getStatus(),
                front.getItems().size(),
                chosen.getLabels().get(0),
                evaluation.getObjectives().equals(chosen.getObjectives()),
                generated.getSize(),
                posted.getSize()));
        System.exit(0);
    }
}
