package dev.rampline.schemas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.avro.LogicalType;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.jspecify.annotations.NullMarked;

/** Compares our schema with a registered one, to see whether records can be written with that. */
@NullMarked
final class OmittedFields {
  private final List<String> omitted = new ArrayList<>();
  private final Set<String> visited = new HashSet<>();

  private OmittedFields() {}

  /**
   * Our fields that the registered schema lacks, such as {@code intervals.assumed}. Empty if the
   * two differ in more than fields that have defaults.
   */
  static Optional<List<String>> of(Schema ours, Schema registered) {
    OmittedFields fields = new OmittedFields();
    return reads(ours, registered) && reads(registered, ours) && fields.agree("", ours, registered)
        ? Optional.of(List.copyOf(fields.omitted))
        : Optional.empty();
  }

  private static boolean reads(Schema reader, Schema writer) {
    return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
        .getResult()
        .getIncompatibilities()
        .isEmpty();
  }

  /** Avro's own check passes over logical types, and so over the unit of a time. */
  private boolean agree(String path, Schema ours, Schema theirs) {
    if (ours.getType() != theirs.getType()
        || !Objects.equals(logicalType(ours), logicalType(theirs))) {
      return false;
    }
    return switch (ours.getType()) {
      case RECORD -> !visited.add(ours.getFullName()) || fieldsAgree(path, ours, theirs);
      case ARRAY -> agree(path, ours.getElementType(), theirs.getElementType());
      case MAP -> agree(path, ours.getValueType(), theirs.getValueType());
      case UNION ->
          ours.getTypes().stream()
              .allMatch(
                  branch -> {
                    Integer index = theirs.getIndexNamed(branch.getFullName());
                    return index != null && agree(path, branch, theirs.getTypes().get(index));
                  });
      default -> true;
    };
  }

  private boolean fieldsAgree(String path, Schema ours, Schema theirs) {
    for (Schema.Field field : ours.getFields()) {
      Schema.Field kept = theirs.getField(field.name());
      if (kept == null) {
        omitted.add(path + field.name());
      } else if (!agree(path + field.name() + ".", field.schema(), kept.schema())) {
        return false;
      }
    }
    return true;
  }

  private static String logicalType(Schema type) {
    return Objects.toString(type.getProp(LogicalType.LOGICAL_TYPE_PROP), "");
  }
}
