using System.Runtime.CompilerServices;
using CsCheck;

namespace MetaSync.Tests;

internal static class TestHost
{
    /// <summary>The command as the build has left it, for tests that need a process of its own.</summary>
    public static string Command { get; } =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "metasync.exe" : "metasync");

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    [ModuleInitializer]
    internal static void Start() => LoopbackOnly.Install();

    public static void NeedCorpus() => Assert.SkipUnless(Corpus.IsPresent, Corpus.Absent);

    public static Gen<T> AnyOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    /// <summary>Properties are tried on the same inputs at every run.</summary>
    public static void Holds<T>(this Gen<T> inputs, Action<T> property, int times = 500)
    {
        var random = new PCG(1, 20_000);
        for (var run = 0; run < times; run++)
        {
            var input = inputs.Generate(random, null, out _);
            var failure = Record.Exception(() => property(input));
            Assert.True(failure is null, $"For {input}: {failure}");
        }
    }
}
