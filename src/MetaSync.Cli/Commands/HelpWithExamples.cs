using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace MetaSync.Cli.Commands;

/// <summary>The usual help, followed by the command's guide and examples.</summary>
internal sealed class HelpWithExamples(HelpAction usual, IReadOnlyList<string> firstSteps)
    : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root, IReadOnlyList<string> firstSteps)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!, firstSteps);
    }

    public override int Invoke(ParseResult parsed)
    {
        usual.Invoke(parsed);
        var (command, output) = (parsed.CommandResult.Command, parsed.InvocationConfiguration.Output);
        if (command is MetaSyncCommand { Guide: { } guide })
        {
            output.WriteLine(guide);
            output.WriteLine();
        }

        var examples =
            command is RootCommand
                ? firstSteps
                : command.Subcommands.Prepend(command).OfType<MetaSyncCommand>().SelectMany(each => each.Examples);
        output.WriteLine("Examples:");
        foreach (var example in examples)
        {
            output.WriteLine($"  metasync {example}");
        }

        return (int)ExitStatus.Done;
    }
}
