package dev.rampline.app;

import dev.rampline.app.command.Exit;
import dev.rampline.model.BuiltInCases;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a script that makes Tab complete commands in bash and zsh.",
    footer = {"%nExample:", "  source <(rampline completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Override
  public Integer call() {
    CommandLine all = Rampline.commandLine();
    offerBuiltInCases(all.getCommandSpec());
    command.commandLine().getOut().print(AutoComplete.bash("rampline", all));
    return Exit.DONE;
  }

  /** The shell falls back on files where no built-in name fits. */
  private static void offerBuiltInCases(CommandSpec spec) {
    for (ArgSpec argument : List.copyOf(spec.args())) {
      if (argument.paramLabel().equals("CASE")) {
        spec.remove(argument).add(withCandidates(argument, BuiltInCases.names()));
      }
    }
    spec.subcommands().values().forEach(sub -> offerBuiltInCases(sub.getCommandSpec()));
  }

  private static ArgSpec withCandidates(ArgSpec argument, List<String> candidates) {
    return argument instanceof OptionSpec option
        ? option.toBuilder().completionCandidates(candidates).build()
        : ((PositionalParamSpec) argument).toBuilder().completionCandidates(candidates).build();
  }
}
