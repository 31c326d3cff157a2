using System.Net;
using static MetaSync.Tests.Server.Casting.RendererStandIn;

namespace MetaSync.Tests.Server.Casting;

public sealed class FindingRenderersTests : CastingTest
{
    [Fact]
    public async Task Of_several_renderers_one_is_chosen_by_its_name_and_other_devices_are_left_out()
    {
        using var study = new RendererStandIn("The study");
        using var router = new RendererStandIn { Description = Root(Device("Router", type: "Basic")) };
        Ssdp.Locations.AddRange([study.BaseUrl, router.BaseUrl]);
        var book = await Book();

        Assert.Equal(
            [$"Living room {Screen.BaseUrl}", $"The study {study.BaseUrl}"],
            Each(await Rows("cast", "--list"), "name", "url")
        );
        Assert.Matches("several.*Living room.*The study", (await Cast(2, "", book)).Error);
        Assert.Contains("No renderer is named The attic", (await Cast(2, "", book, "--renderer", "The attic")).Error);
        await Cast(0, "", book, "--renderer", "E STUD");

        Assert.Equal((0, 1), (Screen.Shown.Count, study.Shown.Count));
    }

    [Fact]
    public async Task A_host_is_asked_by_itself()
    {
        using var silent = new SsdpStandIn();
        var book = await Book();

        await Cast(0, "", book, "--renderer", "127.0.0.1");
        Bench.Variables["METASYNC_Casting__SsdpAddress"] = silent.Address;
        await Cast(0, "", book, "--renderer", Ssdp.Address);

        Assert.Equal(2, Screen.Shown.Count);
        Assert.Contains("No renderer answers at", (await Cast(75, "", book, "--renderer", silent.Address)).Error);
    }

    [Fact]
    public async Task An_answer_that_names_another_host_finds_no_renderer()
    {
        Ssdp.Locations[0] = Screen.BaseUrl.Replace("127.0.0.1", "localhost");

        Assert.Contains("No renderer was found", (await Cast(75, "", await Book())).Error);
        Assert.Equal("", (await Cast(0, "", "--list", "--json")).Out);
        Assert.Empty(Screen.Log);
    }

    [Fact]
    public async Task The_control_address_follows_URLBase_redirects_and_embedded_devices()
    {
        var (book, origin) = (await Book(), $"http://127.0.0.1:{Screen.Port}");
        Screen.Intercept = call => call.Path is "/old" ? Moved("/new/device.xml") : null;
        (string Description, string Control)[] cases =
        [
            (Device("A"), "/new/control"),
            (Device("A", "/av"), "/av"),
            (Device("A", $"{origin}/whole"), "/whole"),
            ($"<URLBase>{origin}/base/</URLBase>{Device("A")}", "/base/control"),
            (
                $"<device><deviceList>{Device("B", "/no", "MediaServer")}{Device("A", "/in")}</deviceList></device>",
                "/in"
            ),
        ];
        foreach (var (description, control) in cases)
        {
            Screen.Description = Root(description);
            await Cast(0, "", book, "--renderer", $"{origin}/old");

            Assert.Equal(control, Screen.Log[^1].Call.Path);
        }
    }

    [Fact]
    public async Task A_description_that_is_unsafe_or_no_renderers_is_refused_and_not_echoed()
    {
        var (book, elsewhere) = (await Book(), $"http://localhost:{Screen.Port}/secret/");
        var deep = string.Concat(Enumerable.Repeat("<a>", 100).Concat(Enumerable.Repeat("</a>", 100)));
        Reply[] replies =
        [
            new(200, Root(Device("secret", elsewhere))),
            new(200, Root($"<URLBase>{elsewhere}</URLBase>{Device("secret")}")),
            new(200, $"""<!DOCTYPE root [<!ENTITY name "secret">]>{Root(Device("&name;"))}"""),
            new(200, Root(Device("secret") + new string(' ', 1 << 20))),
            new(200, Root(Device("secret") + deep)),
            new(200, "<secret"),
            new(403, Root(Device("secret"))),
            Moved(elsewhere),
            Moved(Screen.BaseUrl),
        ];
        foreach (var reply in replies)
        {
            Screen.Intercept = _ => reply;

            var line = Assert.Single((await Cast(2, "", book, "--renderer", Screen.BaseUrl)).ErrorLines);

            Assert.Matches("another host|not the description", line);
            Assert.DoesNotContain("secret", line);
        }

        Assert.All(Screen.Log, exchange => Assert.Equal("/dmr/description.xml", exchange.Call.Path));
    }

    [Fact]
    public async Task A_device_that_keeps_silent_is_given_up_on()
    {
        using var silent = new System.Net.Sockets.TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        Bench.Variables["METASYNC_Casting__Timeout"] = "100ms";

        var outcome = await Cast(75, "", await Book(), "--renderer", $"http://{silent.LocalEndpoint}/");

        Assert.StartsWith("Nothing answers at", outcome.Error);
    }

    private static Reply Moved(string url) => new(302) { Headers = { ["Location"] = url } };
}
