package pqrst.models.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** Writes {@code data.pkl}: the pickle (protocol 2) of a module whose attributes are tensors. */
final class Pickle {
    private static final int PROTOCOL = 0x80;
    private static final int NEW_OBJECT = 0x81;
    private static final int TRUE = 0x88;
    private static final int FALSE = 0x89;
    private static final char GLOBAL = 'c';
    private static final char MARK = '(';
    private static final char TUPLE = 't';
    private static final char EMPTY_TUPLE = ')';
    private static final char EMPTY_DICT = '}';
    private static final char SET_ITEMS = 'u';
    private static final char STORAGE_BY_ID = 'Q';
    private static final char CALL = 'R';
    private static final char BUILD = 'b';
    private static final char STOP = '.';

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private Pickle() {
        op(PROTOCOL, 2);
    }

    static byte[] emptyTuple() {
        return new Pickle().op(EMPTY_TUPLE, STOP).out.toByteArray();
    }

    /** Tensor {@code i} refers to the archive's entry {@code data/i}. */
    static byte[] module(List<Tensor> tensors) {
        Pickle pickle = new Pickle().global("__torch__", "Net").op(EMPTY_TUPLE, NEW_OBJECT, EMPTY_DICT, MARK);
        for (int i = 0; i < tensors.size(); i++) {
            pickle.text(tensors.get(i).name()).tensor(tensors.get(i), i);
        }
        return pickle.text("training").op(FALSE, SET_ITEMS, BUILD, STOP).out.toByteArray();
    }

    private void tensor(Tensor tensor, int storage) {
        int[] strides = new int[tensor.shape().length];
        for (int axis = strides.length - 1, stride = 1; axis >= 0; axis--) {
            strides[axis] = stride;
            stride *= tensor.shape()[axis];
        }
        global("torch._utils", "_rebuild_tensor_v2").op(MARK, MARK);
        text("storage")
                .global("torch", "FloatStorage")
                .text(String.valueOf(storage))
                .text("cpu");
        integer(tensor.values().length).op(TUPLE, STORAGE_BY_ID);
        integer(0).tuple(tensor.shape()).tuple(strides).op(tensor.trained() ? TRUE : FALSE);
        global("collections", "OrderedDict").op(EMPTY_TUPLE, CALL, TUPLE, CALL);
    }

    private Pickle tuple(int[] values) {
        op(MARK);
        Arrays.stream(values).forEach(this::integer);
        return op(TUPLE);
    }

    private Pickle global(String module, String name) {
        op(GLOBAL).out.writeBytes((module + "\n" + name + "\n").getBytes(UTF_8));
        return this;
    }

    private Pickle text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        op('X').littleEndian(bytes.length).out.writeBytes(bytes);
        return this;
    }

    private Pickle integer(int value) {
        return op('J').littleEndian(value);
    }

    private Pickle littleEndian(int value) {
        return op(value, value >> 8, value >> 16, value >> 24);
    }

    private Pickle op(int... codes) {
        Arrays.stream(codes).forEach(out::write);
        return this;
    }
}
