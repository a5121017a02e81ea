using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using Inventory.Tests.Support;

namespace Inventory.Tests.Reports;

/// <summary>One page in a headless Chromium, driven through the DevTools protocol on loopback.</summary>
internal sealed class Browser : IAsyncDisposable
{
    private const string Listening = "DevTools listening on ";

    private readonly TempFolder profile = new();
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));
    private readonly List<JsonNode> events = [];
    private readonly Process process;
    private string session;
    private int calls;

    private Browser()
    {
        string[] flags =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--remote-debugging-port=0",
            $"--user-data-dir={profile.Path}",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "about:blank",
        ];
        process = Process.Start(
            new ProcessStartInfo(Programs.Find("chromium"), flags) { RedirectStandardError = true }
        );
    }

    /// <summary>The address of everything that the page has asked for.</summary>
    public IEnumerable<string> Requests =>
        Named("Network.requestWillBeSent").Select(its => (string)its["params"]["request"]["url"]);

    /// <summary>Exceptions, messages on the console, refusals by the content security policy, and alerts.</summary>
    public IEnumerable<string> Complaints =>
        Named("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded", "Page.javascriptDialogOpening")
            .Select(its => its.ToJsonString());

    public static async Task<Browser> Start()
    {
        var browser = new Browser();
        try
        {
            await browser.Connect();
            return browser;
        }
        catch
        {
            await browser.DisposeAsync();
            throw;
        }
    }

    public async Task Open(string address)
    {
        events.Clear();
        await Call("Page.navigate", new { url = address });
        while (
            !await Evaluate<bool>(
                $"location.href === {JsonSerializer.Serialize(address)} && document.readyState === 'complete'"
            )
        )
        {
            await Task.Delay(50, patience.Token);
        }
    }

    public Task Resize(int width) =>
        Call(
            "Emulation.setDeviceMetricsOverride",
            new
            {
                width,
                height = 800,
                deviceScaleFactor = 1,
                mobile = false,
            }
        );

    public async Task<T> Evaluate<T>(string expression) =>
        (await Call("Runtime.evaluate", new { expression, returnByValue = true })) is var answer
        && answer["exceptionDetails"] is { } fault
            ? throw new InvalidOperationException(fault.ToJsonString())
            : answer["result"]["value"].Deserialize<T>();

    /// <summary>Clicks the middle of an element with the mouse, so that anything that covers it is in the way.</summary>
    public async Task Click(string selector)
    {
        var at = await Evaluate<double[]>(
            $"(e => (e.scrollIntoView({{block: 'center'}}), (r => [r.x + r.width / 2, r.y + r.height / 2])(e.getBoundingClientRect())))(document.querySelector('{selector}'))"
        );
        foreach (var type in new[] { "mousePressed", "mouseReleased" })
        {
            await Call(
                "Input.dispatchMouseEvent",
                new
                {
                    type,
                    x = at[0],
                    y = at[1],
                    button = "left",
                    clickCount = 1,
                }
            );
        }
    }

    public async Task<JsonNode> Call(string method, object parameters = null)
    {
        var message = new JsonObject
        {
            ["id"] = ++calls,
            ["method"] = method,
            ["params"] = JsonSerializer.SerializeToNode(parameters ?? new { }),
        };
        if (session is not null)
        {
            message["sessionId"] = session;
        }

        await socket.SendAsync(
            JsonSerializer.SerializeToUtf8Bytes(message),
            WebSocketMessageType.Text,
            endOfMessage: true,
            patience.Token
        );
        while (true)
        {
            var answer = await Receive();
            if ((int?)answer["id"] == calls)
            {
                return answer["result"] ?? throw new InvalidOperationException(answer.ToJsonString());
            }

            events.Add(answer);
        }
    }

    public async ValueTask DisposeAsync()
    {
        process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync();
        process.Dispose();
        socket.Dispose();
        patience.Dispose();
        try
        {
            profile.Dispose();
        }
        catch (IOException)
        {
            // One of the browser's own processes may still be writing there as it ends.
        }
    }

    private IEnumerable<JsonNode> Named(params string[] methods) =>
        events.Where(its => methods.Contains((string)its["method"]));

    private async Task Connect()
    {
        var (said, line) = ("", "");
        while (!line.StartsWith(Listening, StringComparison.Ordinal))
        {
            said += line = await process.StandardError.ReadLineAsync(patience.Token)
                ?? throw new InvalidOperationException($"Chromium did not start: {said}");
        }

        _ = process.StandardError.ReadToEndAsync();
        await socket.ConnectAsync(new Uri(line[Listening.Length..]), patience.Token);
        var target = await Call("Target.createTarget", new { url = "about:blank" });
        session = (string)
            (await Call("Target.attachToTarget", new { targetId = (string)target["targetId"], flatten = true }))[
                "sessionId"
            ];
        foreach (var domain in new[] { "Page", "Runtime", "Log", "Network" })
        {
            await Call($"{domain}.enable");
        }
    }

    private async Task<JsonNode> Receive()
    {
        using var all = new MemoryStream();
        var buffer = new byte[1 << 16];
        WebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(buffer, patience.Token);
            all.Write(buffer, 0, part.Count);
        } while (!part.EndOfMessage);
        return JsonNode.Parse(all.ToArray());
    }
}
