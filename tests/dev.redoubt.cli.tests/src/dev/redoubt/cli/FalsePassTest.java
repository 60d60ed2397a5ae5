package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each model would meet its requirement if one thing in it were passed over in silence. */
class FalsePassTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                """
        application a { task s wcet 1 task t wcet 1 flow s -> t }
        platform p {
            device heater failure rate 0.01 processor c[2] failure rate 0
            link l connects c failure rate 0 common cause 10 % of l, heater
        }
        system y of a on p { mission 1 place s on c[0] place t on c[1] }
        evaluate e for y require e.unreliability <= 1e-9
        """,
                """
        application a { task t wcet 1 task act wcet 0 needs pump }
        platform p { device pump failure rate 1 processor c failure rate 1e-9 }
        system y of a on p { mission 100 }
        simulate e for y { period 10 missions 100 } require e.failureProbability <= 0.5
        """,
                """
        redundancy r is tmr application a { task t wcet 1 redundancy r voter wcet 5 }
        platform p { processor c[3] failure rate 1e-9 }
        system y of a on p { mission 100 place t on c }
        simulate e for y { period 10 missions 100 } assess f for y require e.responseTime <= 2 or f.completionTime <= 2
        """,
                """
        application a { task t wcet 12 } platform p { processor c failure rate 1e-9 }
        system y of a on p { mission 100 }
        simulate e for y { period 5 missions 100 } require e.failureProbability <= 0.5
        """,
                """
        platform p { processor c[2] failure rate 1e-6 link l connects c latency 1e4 failure rate 0 }
        job j on p { service 1 tasks 10 on c[0] transfer 0.001 per task }
        assess e of j { move 5 from c[0] to c[1] } require e.completionTime <= 10
        """,
                """
        platform p { processor c[2] risk fire probability 1e-9 after 1 { c[0]: 1 } }
        job j on p { service 1 tasks 10 } assess e of j require e.unreliability <= 1e-6
        """,
                """
        faults f { transient 100 % timing 0 % } application a { task t wcet 1 least replicas 2 }
        platform p { processor c[2] failure rate 1e-9 faults f link l connects c failure rate 0 }
        schedule e of a on p require e.singlePoints == 0
        """,
                """
        faults f { permanent 100 % timing 0 % } platform p { processor c[2] failure rate 1e-4 faults f }
        system y on p { mission 1 } hardware h[2] is c parallel both of h
        evaluate e of both for y require e.unreliability <= 1e-7
        """,
                """
        faults f { intermittent 100 % failing 0.01 } platform p { device d failure rate 2 faults f }
        system y on p { mission 1 } hardware h is d { detected 100 % } version v { failure probability 1e-3 }
        series both of h, v evaluate e of both for y require e.undetected <= 2e-4
        """,
                """
        redundancy r is tmr application a { task t wcet 1 redundancy r }
        platform p { processor c[3] failure rate 1e-6 bus b connects c failure rate 0.01 }
        system y of a on p { mission 1 place t on c } evaluate e for y require e.unreliability <= 1e-9
        """,
                """
        application a { task t wcet 1 least replicas 5 } platform p { processor c[3] failure rate 1e-6 }
        system y of a on p { mission 1 } evaluate e for y require e.unreliability <= 1e-9
        """,
                """
        redundancy r is tmr application a { task t wcet 1 redundancy r }
        platform p { processor c[3] failure rate 1e-9 bus b connects c latency 1 }
        schedule e of a on p require e.gsfr <= 1e-9
        """,
                """
        application a { task t[3] wcet 4 deadline 5 } platform p { processor c failure rate 1e-9 }
        system y of a on p { mission 100 } simulate e for y { missions 100 } require e.missRatio <= 0.5
        """,
                """
        application a { task t wcet 1 }
        platform p { processor c failure rate 1e-15 risk fire probability 1e-3 after 100 { c: 1 } }
        system y of a on p { mission 1e7 } schedule e for y require e.unreliability <= 1e-9
        """,
                """
        application a { task t wcet 1 }
        platform p { processor c failure rate 1e-15 risk fire probability 1e-3 after 100 { c: 1 } }
        system y of a on p { mission 1000 } schedule e for y { risks over 10 } require e.riskUnreliability <= 1e-9
        """,
                """
        faults f { transient 100 % }
        platform p { device d failure rate 1e-12 device noise failure rate 1 faults f common cause 10 % of d, noise }
        system y on p { mission 1 function g needs d } evaluate e for y require e.unreliability <= 1e-9
        """,
                """
        redundancy r is tmr workload w { task t { service 1 } }
        platform p { processor c[3] failure rate 1e-9 bus b connects c }
        simulate e of w on p { redundancy r time 100 missions 100 } require e.failureProbability <= 0.5
        """,
                """
        application a { task t wcet 200 deadline 1 } platform p { processor c failure rate 1e-9 }
        system y of a on p { mission 100 }
        simulate e for y { period 1000 missions 100 } require e.failureProbability <= 0.5
        """,
                "platform p { device d } system y on p require y.cost <= 10"
            })
    void nothingIsPassedOverInSilence(String declarations, @TempDir Path folder) throws IOException {
        assertThat(Invocation.of("run", Files.writeString(folder.resolve("m.rdt"), "model m " + declarations), "--json")
                        .expect(1)
                        .verdicts())
                .containsExactly("undecided");
    }
}
