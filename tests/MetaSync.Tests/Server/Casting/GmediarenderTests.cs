using System.Diagnostics;
using MetaSync.Testing.Sites;

namespace MetaSync.Tests.Server.Casting;

/// <summary>A real renderer, in a network namespace that nothing leaves.</summary>
public sealed class GmediarenderTests : BenchTest
{
    /// <summary>libupnp refuses loopback. The second address is for a renderer outside any private network.</summary>
    private const string Network = """
        set -e
        PATH=$PATH:/usr/sbin:/sbin
        ip link set lo up
        ip link add name cast0 type veth peer name cast1
        ip link set cast0 addrgenmode none
        ip address add 10.77.0.1/24 dev cast0
        ip address add 192.0.2.1/24 dev cast1
        ip link set cast0 up
        ip link set cast1 up
        """;

    /// <summary>
    /// The shell is its namespace's first process, so the renderer ends with it. GStreamer would send even a local
    /// request to the bench's proxy.
    /// </summary>
    private const string Script = $"""
        {Network}
        cd "$2"
        env -u http_proxy GST_REGISTRY=registry gmediarender --interface-name cast0 --friendly-name 'Test screen' \
            --logfile log --gstout-audiosink fakesink \
            --gstout-videopipe 'videoconvert ! pngenc ! multifilesink location=frame%d.png' >out 2>&1 &
        until grep -qs 'Ready for rendering' log; do kill -0 $!; sleep 0.05; done
        unset METASYNC_Casting__SsdpAddress
        export METASYNC_Casting__SearchWait=1200ms
        "$1" cast --list
        "$1" cast 1 --renderer 192.0.2.1 2>&1 </dev/null || echo "status $?"
        "$1" cast 1 --renderer 10.77.0.1
        """;

    private static readonly string[] Namespace = ["--map-root-user", "--net", "--pid", "--kill-child", "sh", "-c"];

    [Fact]
    public async Task Gmediarender_is_discovered_and_decodes_the_next_and_the_previous_page()
    {
        Assert.SkipUnless(
            Machine.Find("gmediarender") is not null && Machine.Find("unshare") is not null,
            "It needs Linux and gmediarender."
        );
        var trial = await Bench.RunProcessAsync("unshare", [.. Namespace, Network]);
        Assert.SkipUnless(trial.Status == 0, $"It needs a network namespace with a veth pair: {trial.Error}");
        Comics.Zip(Bench.PathOf("Tin Harbor 001.cbz"), CastingTest.Pages.Select((page, at) => ($"{at}.png", page)));
        await Scan();

        using var process = Bench.Start("unshare", [.. Namespace, Script, "sh", TestHost.Command, Bench.Folder]);
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        await using var end = patience.Token.Register(process.Kill);
        var output = process.StandardOutput.ReadToEndAsync(TestHost.Token);
        var error = process.StandardError.ReadToEndAsync(TestHost.Token);
        List<byte[]> frames = [];
        foreach (var line in (string[])["n", "n", "p", "q"])
        {
            frames.Add(await FrameAsync(process) ?? throw new InvalidOperationException($"No frame: {await error}"));
            await process.StandardInput.WriteLineAsync(line);
        }

        await process.WaitForExitAsync(TestHost.Token);
        Assert.True(process.ExitCode == 0, await error);
        Assert.Matches(@"Test screen +http://10\.77\.0\.1:\d+/description\.xml", await output);
        Assert.Contains("192.0.2.1 is not on this machine or a private network.\nstatus 2", await output);
        Assert.Equal([1, 2, 3, 2], CastingTest.NumbersOf(frames));
    }

    /// <summary>Takes the next picture that the renderer decodes; null if it has ended first.</summary>
    private async Task<byte[]> FrameAsync(Process process)
    {
        for (; !process.HasExited; await Task.Delay(20, TestHost.Token))
        {
            if (
                Directory.GetFiles(Bench.Folder, "frame*.png") is [var file, ..]
                && File.ReadAllBytes(file) is [.., (byte)'I', (byte)'E', (byte)'N', (byte)'D', _, _, _, _] frame
            )
            {
                File.Delete(file);
                return frame;
            }
        }

        return null;
    }
}
