using System.Reflection;
using MetaSync.Tests.Promises;
using PublicApiGenerator;

namespace MetaSync.Tests.Clients.Package;

public sealed class PublicApiTests
{
    private static readonly ApiGeneratorOptions Options = new()
    {
        IncludeAssemblyAttributes = false,
        DenyNamespacePrefixes = ["Refit"],
        // It holds a name of the compiler's, which changes with any private member.
        ExcludeAttributes = ["System.Runtime.CompilerServices.AsyncIteratorStateMachineAttribute"],
    };

    public static string[] Packages => ["MetaSync.Clients", "MetaSync.Http"];

    public static TheoryData<string> Names => [.. Packages];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_public_API_is_the_one_approved_and_holds_that_of_every_release(string package)
    {
        var api = Assembly.Load(package).GeneratePublicApi(Options).ReplaceLineEndings("\n") + "\n";

        Repository.AssertApproved($"src/{package}/PublicApi.txt", api);
        Assert.All(Release.All, release => Assert.Empty(Members(release.ApiOf(package)).Except(Members(api))));
    }

    /// <summary>Each line within a type, after the type's name.</summary>
    private static IEnumerable<string> Members(string api)
    {
        var type = "";
        foreach (var line in api.Split('\n'))
        {
            type = line.StartsWith("    public", StringComparison.Ordinal) ? line.Split(" : ")[0] : type;
            yield return line.StartsWith("        ", StringComparison.Ordinal) ? type + line : type;
        }
    }
}
