package org.comodulo.io.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays out an EDF or BDF file field by field, after the specification. Sample k of signal s is 1000·s + k − 5. */
public final class EdfBuilder {
    static final String PATIENT = "MCH-0234567 F 02-MAY-1951 Name_Surname";

    private final List<String[]> signals = new ArrayList<>();
    private List<String> lists = List.of();
    private String reserved = "";
    private String recordDurationS = "1";
    private String claimed;
    private int records = 3;
    private int sampleBytes = 2;
    private Charset charset = UTF_8;

    /** A signal whose physical values equal its digital ones. */
    public EdfBuilder signal(String label, int samplesPerRecord) {
        return signal(label, samplesPerRecord, "uV", "-30000", "30000");
    }

    EdfBuilder signal(String label, int samplesPerRecord, String unit, String min, String max) {
        signals.add(new String[] {label, "", unit, min, max, "-30000", "30000", "", "" + samplesPerRecord, ""});
        return this;
    }

    /** The annotation bytes of each record, with | for 0x14, ~ for 0x15 and $ for NUL. */
    public EdfBuilder plus(String reserved, String... lists) {
        this.reserved = reserved;
        this.lists = List.of(lists);
        records = lists.length;
        return signal(reserved.substring(0, 3) + " Annotations", 40, "", "-1", "1");
    }

    EdfBuilder recordDurationS(String recordDurationS) {
        this.recordDurationS = recordDurationS;
        return this;
    }

    EdfBuilder claiming(String claimed) {
        this.claimed = claimed;
        return this;
    }

    EdfBuilder records(int records) {
        this.records = records;
        return this;
    }

    public EdfBuilder bdf() {
        sampleBytes = 3;
        return this;
    }

    EdfBuilder charset(Charset charset) {
        this.charset = charset;
        return this;
    }

    public byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes((sampleBytes == 3 ? "\377BIOSEMI" : "0       ").getBytes(ISO_8859_1));
        String[] fixed = {
            PATIENT,
            "Startdate X",
            "01.01.00",
            "00.00.00",
            "" + 256 * (signals.size() + 1),
            reserved,
            claimed == null ? "" + records : claimed,
            recordDurationS,
            "" + signals.size()
        };
        int[] fixedWidths = {80, 80, 8, 8, 8, 44, 8, 8, 4};
        for (int i = 0; i < fixed.length; i++) {
            out.writeBytes(padded(fixed[i], fixedWidths[i], ' '));
        }
        int[] widths = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};
        for (int field = 0; field < widths.length; field++) {
            for (String[] signal : signals) {
                out.writeBytes(padded(signal[field], widths[field], ' '));
            }
        }
        for (int record = 0; record < records; record++) {
            for (int signal = 0; signal < signals.size(); signal++) {
                writeSignal(out, record, signal);
            }
        }
        return out.toByteArray();
    }

    private void writeSignal(ByteArrayOutputStream out, int record, int signal) {
        int count = Integer.parseInt(signals.get(signal)[8]);
        if (signals.get(signal)[0].endsWith(" Annotations")) {
            String list =
                    lists.get(record).replace('|', '\024').replace('~', '\025').replace('$', '\0');
            out.writeBytes(padded(list, count * sampleBytes, '\0'));
            return;
        }
        for (int i = 0; i < count * sampleBytes; i++) {
            out.write((1000 * signal + record * count + i / sampleBytes - 5) >> (8 * (i % sampleBytes)));
        }
    }

    private byte[] padded(String text, int width, char filling) {
        return Arrays.copyOf((text + String.valueOf(filling).repeat(width)).getBytes(charset), width);
    }
}
