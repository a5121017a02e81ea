using System.Text.Encodings.Web;
using System.Text.Json;
using Inventory.Formats.Output;
using Inventory.Tables.Files;

namespace Inventory.Formats.OutputFolders;

/// <summary>One thing that a manifest says of its run, such as an option or the name of an input.</summary>
internal sealed record ManifestFact(string Name, string Value);

/// <summary><c>manifest.json</c>: what an output folder was made from, and which of its files are ours.</summary>
internal sealed record Manifest(string Country, string Nfr)
{
    /// <summary>
    /// The version of the folder's format. It rises only when an earlier release could misread the folder.
    /// </summary>
    public const int Format = 1;

    /// <summary>The option that tells whether confidential production is withheld.</summary>
    public const string PublicOption = "public";

    private static readonly JsonWriterOptions Style = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The options that the figures depend on. Each value is a number or a truth value, as JSON has it.</summary>
    public IReadOnlyList<(string Name, string Value)> Options { get; init; } = [];

    public IReadOnlyList<HashedFile> Inputs { get; init; } = [];

    public IReadOnlyList<HashedFile> Outputs { get; init; } = [];

    public bool IsPublic => Options.Contains((PublicOption, "true"));

    /// <summary>The folder's manifest, or null where it has none.</summary>
    /// <exception cref="RefusedFileException">It is of a newer format, damaged, or another program's.</exception>
    public static Manifest? Read(string folder)
    {
        var path = Path.Combine(folder, OutputNames.Manifest);
        if (!File.Exists(path))
        {
            return null;
        }

        var file = new InputFile(path, path);
        using var stream = file.Open();
        if (stream.Length > Limits.SettingsBytes)
        {
            throw Damaged(file);
        }

        try
        {
            using var json = JsonDocument.Parse(stream);
            RefuseNewerFormat(json.RootElement, file);
            return From(json.RootElement);
        }
        catch (Exception e)
            when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw Damaged(file);
        }
    }

    /// <summary>All that it says of the run, without the product's version and the hashes.</summary>
    public IEnumerable<ManifestFact> Facts() =>
        [
            new("country", Country),
            new("nfr", Nfr),
            .. Options.Select(option => new ManifestFact($"option {option.Name}", option.Value)),
            .. ByName(Inputs).Select(input => new ManifestFact("input", input.Name)),
        ];

    public void Write(Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, Style))
        {
            json.WriteStartObject();
            json.WriteNumber("format_version", Format);
            json.WriteString("product", Product.Name);
            json.WriteString("product_version", Product.Version);
            json.WriteString("country", Country);
            json.WriteString("nfr", Nfr);
            WriteOptions(json);
            WriteFiles(json, "inputs", Inputs);
            WriteFiles(json, "outputs", Outputs);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static RefusedFileException Damaged(InputFile file) =>
        file.Refuse(
            $"This is damaged, or is not a manifest that {Product.Name} wrote. Move it away, or use another folder."
        );

    private static void RefuseNewerFormat(JsonElement root, InputFile file)
    {
        var format = root.GetProperty("format_version").GetInt32();
        if (format <= Format)
        {
            return;
        }

        var writer = root.TryGetProperty("product_version", out var version)
            ? $"{Product.Name} {version}"
            : "a later release";
        throw file.Refuse(
            $"The folder has format {format}, written by {writer}. "
                + $"This is {Product.Name} {Product.Version}, which knows format {Format}. "
                + "Upgrade it, or use another folder."
        );
    }

    private static Manifest From(JsonElement root)
    {
        // An output may be removed by its name, so a name must not lead out of the folder.
        static bool IsInFolder(HashedFile file) => file.Name.Length > 0 && file.Name == Path.GetFileName(file.Name);

        var options = root.TryGetProperty("options", out var listed) ? listed.EnumerateObject().ToList() : [];
        return new Manifest(Text(root, "country"), Text(root, "nfr"))
        {
            Options = options.ConvertAll(option => (option.Name, option.Value.GetRawText())),
            Inputs = [.. ReadFiles(root, "inputs")],
            Outputs = [.. ReadFiles(root, "outputs").Where(IsInFolder)],
        };
    }

    private static string Text(JsonElement parent, string name) => parent.GetProperty(name).GetString() ?? "";

    private static IEnumerable<HashedFile> ReadFiles(JsonElement root, string name) =>
        root.GetProperty(name)
            .EnumerateArray()
            .Select(item => new HashedFile(Text(item, "file"), item.GetProperty("sha256").GetString()));

    private static IEnumerable<HashedFile> ByName(IEnumerable<HashedFile> files) =>
        files.OrderBy(file => file.Name, StringComparer.Ordinal);

    private static void WriteFiles(Utf8JsonWriter json, string name, IEnumerable<HashedFile> files)
    {
        json.WriteStartArray(name);
        foreach (var file in ByName(files))
        {
            json.WriteStartObject();
            json.WriteString("file", file.Name);
            json.WriteString("sha256", file.Sha256);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteOptions(Utf8JsonWriter json)
    {
        json.WriteStartObject("options");
        foreach (var (name, value) in Options)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(value);
        }

        json.WriteEndObject();
    }
}
