using Inventory.Tests.Support;

namespace Inventory.Tests.Reports;

public class BrowserTests
{
    private const string Opened = "document.querySelector('dialog[open]')?.textContent ?? ''";
    private const string FitsAcross = "document.documentElement.scrollWidth <= document.documentElement.clientWidth";

    /// <summary>Opens every tenth figure, and tells for each whether it shows a title, a result and nothing undefined.</summary>
    private const string OpenSome = """
        [...document.querySelectorAll('section:not(#time-series) span[data-d]')].filter((_, i) => i % 10 === 0).map(figure => {
          figure.click();
          const dialog = document.querySelector('dialog[open]');
          return dialog.querySelector('.result').textContent !== '' && !/undefined|NaN/.test(dialog.textContent);
        })
        """;

    [ProgramFact("chromium")]
    public async Task The_report_needs_no_network_logs_nothing_and_opens_its_derivations()
    {
        using var folder = new TempFolder()
            .With("example.html", Written.ByTool(Repository.Example).Html)
            .With("hostile.html", Written.Of(AwkwardProjectTests.WithHostileTexts()).Html);
        await using var browser = await Browser.Start();

        var address = new Uri(folder["example.html"]).AbsoluteUri;
        await browser.Resize(1200);
        await browser.Open(address);
        Assert.Empty(await browser.Evaluate<string>(Opened));
        await browser.Click(".tiles div:nth-child(2) b span");
        Assert.Matches(
            @"Lead \(Pb\), \d{4}.*Inputs.*releases\.csv, row \d+.*Steps.*t × 24.g/t",
            await browser.Evaluate<string>(Opened)
        );
        await browser.Click("dialog button");
        Assert.Empty(await browser.Evaluate<string>(Opened));

        await browser.Click(".panel g[data-d]");
        Assert.Contains("Sulphur oxides (SOx), 1990", await browser.Evaluate<string>(Opened), StringComparison.Ordinal);
        await browser.Click("dialog button");

        // By keyboard, and on from a change to the emission that it starts from.
        await browser.Evaluate<bool>("document.querySelector('.tiles div:nth-child(2) > span').focus(), true");
        await browser.Call("Input.dispatchKeyEvent", new { type = "keyDown", key = "Enter" });
        await browser.Click("dialog [data-d]");
        Assert.Contains("Lead (Pb), 1990", await browser.Evaluate<string>(Opened), StringComparison.Ordinal);
        Assert.Equal([true], (await browser.Evaluate<bool[]>(OpenSome)).Distinct());
        await IsQuietAndFitsAPhone(browser, address);

        address = new Uri(folder["hostile.html"]).AbsoluteUri;
        await browser.Open(address);
        await browser.Click(".tiles div:nth-child(4) b span");
        Assert.Contains(
            $"Pb reported by {AwkwardProjectTests.Hostile}",
            await browser.Evaluate<string>(Opened),
            StringComparison.Ordinal
        );
        Assert.Equal(
            AwkwardProjectTests.Hostile,
            await browser.Evaluate<string>("document.querySelector('h1').textContent")
        );
        Assert.Equal(0, await browser.Evaluate<int>("document.images.length"));
        await IsQuietAndFitsAPhone(browser, address);
    }

    private static async Task IsQuietAndFitsAPhone(Browser browser, string address)
    {
        await browser.Resize(360);
        Assert.True(await browser.Evaluate<bool>(FitsAcross));
        Assert.Empty(browser.Complaints);
        Assert.Equal([address], browser.Requests.Where(url => url != "data:,"));
    }
}
