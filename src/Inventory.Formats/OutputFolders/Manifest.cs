using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using Inventory.Tables.Files;

namespace Inventory.Formats.OutputFolders;

/// <summary>
/// A file and the SHA-256 of its bytes. A public manifest withholds the hashes of inputs, from which a figure could be
/// guessed.
/// </summary>
internal sealed record HashedFile(string Name, string? Sha256)
{
    public static string Hash(Stream stream) => Convert.ToHexStringLower(SHA256.HashData(stream));

    public static string Hash(string path)
    {
        using var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            1 << 16,
            FileOptions.SequentialScan
        );
        return Hash(stream);
    }
}

/// <summary><c>manifest.json</c>: what an output folder was made from, and which of its files are ours.</summary>
internal sealed record Manifest(string Country, string Nfr)
{
    public const string Name = "manifest.json";

    /// <summary>
    /// The version of the folder's format. It rises only when an earlier release could misread the folder.
    /// </summary>
    public const int Format = 1;

    /// <summary>The options that the figures depend on, each a number or a truth value.</summary>
    public IReadOnlyList<(string Name, Output.Field Value)> Options { get; init; } = [];

    public IReadOnlyList<HashedFile> Inputs { get; init; } = [];

    public IReadOnlyList<HashedFile> Outputs { get; init; } = [];

    /// <summary>The folder's manifest without its options, or null where it has none.</summary>
    /// <exception cref="RefusedFileException">It is of a newer format, damaged, or another program's.</exception>
    public static Manifest? Read(string folder)
    {
        var file = new InputFile(Path.Combine(folder, Name), Path.Combine(folder, Name));
        if (!File.Exists(file.Path))
        {
            return null;
        }

        try
        {
            using var stream = file.Open();
            using var json =
                stream.Length <= Limits.SettingsBytes ? JsonDocument.Parse(stream) : throw new JsonException();
            var root = json.RootElement;
            if (root.GetProperty("format_version").GetInt32() is > Format and var newer)
            {
                var by = root.TryGetProperty("product_version", out var version)
                    ? $"{Product.Name} {version}"
                    : "a later release";
                throw file.Refuse(
                    $"The folder has format {newer}, written by {by}. "
                        + $"This is {Product.Name} {Product.Version}, which knows format {Format}. "
                        + "Upgrade it, or use another folder."
                );
            }

            string Text(JsonElement parent, string name) => parent.GetProperty(name).GetString() ?? "";
            List<HashedFile> Files(string name) =>
                [
                    .. root.GetProperty(name)
                        .EnumerateArray()
                        .Select(item => new HashedFile(Text(item, "file"), item.GetProperty("sha256").GetString())),
                ];
            return new Manifest(Text(root, "country"), Text(root, "nfr"))
            {
                Inputs = Files("inputs"),
                Outputs = Files("outputs")
                    .FindAll(output => output.Name.Length > 0 && output.Name == Path.GetFileName(output.Name)),
            };
        }
        catch (Exception e)
            when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw file.Refuse(
                $"This is damaged, or is not a manifest that {Product.Name} wrote. Move it away, or use another folder."
            );
        }
    }

    public void Write(Stream stream)
    {
        using (
            var json = new Utf8JsonWriter(
                stream,
                new JsonWriterOptions
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            json.WriteStartObject();
            json.WriteNumber("format_version", Format);
            json.WriteString("product", Product.Name);
            json.WriteString("product_version", Product.Version);
            json.WriteString("country", Country);
            json.WriteString("nfr", Nfr);
            json.WriteStartObject("options");
            foreach (var (name, value) in Options)
            {
                json.WritePropertyName(name);
                json.WriteRawValue(value.Exact);
            }

            json.WriteEndObject();
            Write(json, "inputs", Inputs);
            Write(json, "outputs", Outputs);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void Write(Utf8JsonWriter json, string name, IEnumerable<HashedFile> files)
    {
        json.WriteStartArray(name);
        foreach (var file in files.OrderBy(file => file.Name, StringComparer.Ordinal))
        {
            json.WriteStartObject();
            json.WriteString("file", file.Name);
            json.WriteString("sha256", file.Sha256);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
