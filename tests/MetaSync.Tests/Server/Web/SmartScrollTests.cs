namespace MetaSync.Tests.Server.Web;

public sealed class SmartScrollTests(SharedBrowser browser) : WebTest(browser)
{
    private const string Walk = """
        const { nextStop } = await import("./smart-scroll.js");
        const walk = (from, layout, way) => {
            const stops = [from];
            for (let stop = from; (stop = nextStop(stop, layout, way)); ) {
                stops.push(stop);
            }
            return stops;
        };
        """;

    [Fact]
    public async Task Steps_are_the_fewest_and_equal_and_follow_the_reading_order_both_ways()
    {
        await OpenLibrary();

        Assert.Equal("0,0 0,55 0,110", await Route(0, "[{ x: 0, y: 0, width: 100, height: 210 }]", false));
        Assert.Equal("50,0 0,0 50,20 0,20", await Route(50, "[{ x: 0, y: 0, width: 150, height: 120 }]", true));
        Assert.Equal(
            "0,0 0,80 0,0 0,80",
            await Route(0, "[0, 50].map((x) => ({ x, y: 0, width: 50, height: 180 }))", false)
        );
        Assert.Equal("0,0", await Route(0, "[0, 50].map((x) => ({ x, y: 0, width: 50, height: 100 }))", false));
        Assert.Empty(
            await Page.EvaluateAsync<string[]>(
                $$"""
                async () => {
                    {{Walk}}
                    let seed = 20000;
                    const any = (least, most) => least + ((seed = (seed * 48271) % 2147483647) % (most - least + 1));
                    const spell = (stops) => stops.map(({ page, x, y }) => [page, x + 0.0001, y + 0.0001]
                        .map((value) => value.toFixed(3))).join(" ");
                    const even = (extra, longest) => {
                        let steps = 0;
                        while (steps * longest < extra - 1e-7) {
                            steps++;
                        }
                        return Array.from({ length: steps + 1 }, (_, step) => (steps ? (extra * step) / steps : 0));
                    };
                    return Array.from({ length: 500 }, () => {
                        const viewport = { width: any(50, 300), height: any(50, 300) };
                        const layout = { pages: [], viewport, share: any(10, 100) / 100, rightToLeft: any(0, 1) > 0 };
                        const expected = [];
                        for (let page = 0, count = any(1, 6); page < count; page++) {
                            const [wider, taller] = [any(0, 1) * any(0, 400), any(0, 1) * any(0, 400)];
                            const x = 1000 * (layout.rightToLeft ? count - page : page);
                            const columns = even(wider, viewport.width * layout.share);
                            layout.pages.push({
                                x, y: 0, width: viewport.width + wider, height: viewport.height + taller,
                            });
                            for (const y of even(taller, viewport.height * layout.share)) {
                                const row = layout.rightToLeft ? columns.toReversed() : columns;
                                expected.push(...row.map((column) => ({ page, x: x + column, y })));
                            }
                        }
                        const holds = spell(walk(expected[0], layout, 1)) === spell(expected)
                            && spell(walk(expected.at(-1), layout, -1)) === spell(expected.toReversed());
                        return holds ? [] : [JSON.stringify(layout)];
                    }).flat();
                }
                """
            )
        );
    }

    private Task<string> Route(int x, string pages, bool rightToLeft) =>
        Page.EvaluateAsync<string>(
            $$"""
            async (rightToLeft) => {
                {{Walk}}
                const layout = { pages: {{pages}}, viewport: { width: 100, height: 100 }, share: 1, rightToLeft };
                return walk({ page: 0, x: {{x}}, y: 0 }, layout, 1).map(({ x, y }) => `${x},${y}`).join(" ");
            }
            """,
            rightToLeft
        );
}
