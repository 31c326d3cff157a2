using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace MetaSync.Cli.Commands;

/// <summary>
/// A command's usual help, then its guide and examples. That of the whole has its commands in groups.
/// </summary>
internal sealed class HelpWithExamples(
    HelpAction usual,
    IReadOnlyList<(string Heading, Command[] Commands)> groups,
    IReadOnlyList<string> firstSteps
) : SynchronousCommandLineAction
{
    private const int NameWidth = 14;

    public override bool ClearsParseErrors => true;

    public static void AddTo(
        RootCommand root,
        IReadOnlyList<(string Heading, Command[] Commands)> groups,
        IReadOnlyList<string> firstSteps
    )
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!, groups, firstSteps);
    }

    public override int Invoke(ParseResult parsed)
    {
        var (command, output) = (parsed.CommandResult.Command, parsed.InvocationConfiguration.Output);
        if (command is RootCommand root)
        {
            WriteOverview(root, output);
        }
        else
        {
            foreach (var option in parsed.RootCommandResult.Command.Options)
            {
                option.Hidden = command is MetaSyncCommand own && !own.Takes(option);
            }

            usual.Invoke(parsed);
        }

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

    private static void WriteSection(TextWriter output, string heading, IEnumerable<(string Name, string? Text)> rows)
    {
        output.WriteLine($"{heading}:");
        rows.ToList().ForEach(row => output.WriteLine($"  {row.Name.PadRight(NameWidth)}{row.Text}"));
        output.WriteLine();
    }

    private void WriteOverview(RootCommand root, TextWriter output)
    {
        output.WriteLine(root.Description);
        output.WriteLine();
        output.WriteLine("Usage: metasync COMMAND [OPTIONS]. `metasync COMMAND --help` tells more.");
        output.WriteLine();
        foreach (var (heading, commands) in groups)
        {
            WriteSection(output, heading, commands.Select(command => (command.Name, command.Description)));
        }

        WriteSection(
            output,
            "Options",
            root.Options.Select(option => ($"{option.Name} {option.HelpName}", option.Description))
        );
    }
}
