package pqrst.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pqrst.Lead;

class LeadNamesTest {
    /** Each is a name, or a name and a unit with a bar between them. */
    private static List<Lead> leads(String names) {
        return Arrays.stream(names.split(";", -1))
                .map(name -> (name + "|mV").split("\\|", -1))
                .map(parts -> Lead.of(parts[0], 250, parts[1], new float[1]))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            EEG Fpz-Cz;EOG horizontal;EMG submental;ECG A2;Resp oro-nasal, ECG A2
            II;V;PLETH|NU;RESP|NU, II;V
            MCL1;ABP|mmHg;RESP, MCL1
            V4;D3;mod.V1;V2-V3;CM5;ML5;MLIII, V4;D3;mod.V1;V2-V3;CM5;ML5;MLIII
            ECG status;ECG HR;ecg_quality;ECG lead off;EKG (µV);acc_x, EKG (µV)
            ECG|bpm;Chest ECG, Chest ECG
            Puls;ЭКГ;心电, ЭКГ;心电
            Ableitung I;Dérivation II;DIII;Lead 2;other, Ableitung I;Dérivation II;DIII;Lead 2
            ppg;acc_x;hr;value|;ch2|adu, value;ch2
            col 0;col 1, col 0;col 1
            Fp1-F7;C3-A2;X1, ''
            EMG;Thorax;SpO2|%;Angle|degrees, ''
            """)
    void tellsEcgLeadsFromOtherSignals(String all, String ecg) {
        assertThat(LeadNames.ecgLeads(leads(all)).stream().map(Lead::name).collect(joining(";")))
                .isEqualTo(ecg);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            II, I;III;ECG Lead ii, ECG Lead ii
            II, I (mV);II (mV), II (mV)
            V1, V1 [uV];V2 [uV], V1 [uV]
            ii, I_mV;II_mV, II_mV
            II, MDC_ECG_LEAD_I;MDC_ECG_LEAD_II, MDC_ECG_LEAD_II
            III, DI;DII;DIII, DIII
            II, D1;D2;D3, D2
            II, V5;MLII, MLII
            II, MLII;II, II
            aVR, -aVR;ECG-AVR, ECG-AVR
            ECG, time;EKG (µV), EKG (µV)
            V, II;V, V
            II, ECG1;ECG2, ''
            aVR, -aVR, ''
            """)
    void findsALeadHoweverItIsSpelled(String wanted, String all, String found) {
        assertThat(LeadNames.find(leads(all), wanted).map(Lead::name).orElse(""))
                .isEqualTo(found);
    }
}
