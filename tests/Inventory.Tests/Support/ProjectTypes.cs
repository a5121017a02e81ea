using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Inventory.Tests.Support;

/// <summary>A type that is not nested, with the topmost folder of its file within the project.</summary>
internal sealed record SourceType(string Folder, string Name)
{
    public override string ToString() => $"{Folder}/{Name}";
}

/// <summary>
/// Tells which types of a project use which. Folders and namespaces differ, so the folders come from the source files.
/// The uses come from the compiled assembly. Only constants leave no mark there, and are looked for in the source.
/// </summary>
internal sealed partial class ProjectTypes
{
    private readonly string project;
    private readonly Dictionary<string, SourceType> byFullName = [];

    /// <summary>Each "Type.Member" in the code of a file, by the first type that the file declares.</summary>
    private readonly List<(SourceType User, string Access)> accesses = [];

    /// <param name="project">The name of a project under <c>src</c>, such as <c>Inventory.Core</c>.</param>
    public ProjectTypes(string project)
    {
        this.project = project;
        var root = Repository.Path($"src/{project}");
        foreach (var file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            var steps = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar);
            var folder = steps.Length > 1 ? steps[0] : ".";
            if (folder is not ("bin" or "obj"))
            {
                Folders.Add(folder);
                AddTypes(File.ReadAllText(file), folder);
            }
        }
    }

    /// <summary>The topmost folders that hold source files. The project's root is ".".</summary>
    public HashSet<string> Folders { get; } = [];

    /// <summary>Each pair once. A nested type, as the compiler makes for a lambda, counts as the type around it.</summary>
    public HashSet<(SourceType User, SourceType Used)> Uses()
    {
        using var module = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, $"{project}.dll"));
        HashSet<(SourceType, SourceType)> uses = [];
        foreach (var type in module.Types.Where(type => !IsGenerated(type)))
        {
            var user = Find(type) ?? throw new InvalidOperationException($"No file of {project} declares {type}.");
            var used = MentionedIn(type).SelectMany(Parts).Where(other => other.Scope == module);
            uses.UnionWith(used.Select(Find).OfType<SourceType>().Select(other => (user, other)));
        }

        uses.UnionWith(UsesOfConstants(module));
        return uses;
    }

    private IEnumerable<(SourceType, SourceType)> UsesOfConstants(ModuleDefinition module)
    {
        var owners = module
            .Types.Where(type => !IsGenerated(type))
            .SelectMany(type => type.Fields.Where(field => field.IsLiteral && !field.IsPrivate))
            .ToLookup(field => $"{field.DeclaringType.Name}.{field.Name}", field => Find(field.DeclaringType));
        return accesses.SelectMany(found => owners[found.Access].Select(owner => (found.User, owner)));
    }

    private void AddTypes(string source, string folder)
    {
        var space = Namespace().Match(source).Groups["name"].Value;
        var names = Declaration().Matches(source).Select(match => match.Groups["name"].Value).ToList();
        foreach (var name in names)
        {
            var fullName = $"{space}.{name}";
            if (byFullName.TryGetValue(fullName, out var earlier) && earlier.Folder != folder)
            {
                throw new InvalidOperationException($"{fullName} is declared in {earlier.Folder} and in {folder}.");
            }

            byFullName[fullName] = new SourceType(folder, name);
        }

        if (names is [var first, ..])
        {
            var code = Comment().Replace(source, "");
            accesses.AddRange(Access().Matches(code).Select(match => (new SourceType(folder, first), match.Value)));
        }
    }

    private SourceType Find(TypeReference type)
    {
        if (type.IsNested)
        {
            return Find(type.DeclaringType);
        }

        var withoutArity = type.Name.Split('`')[0];
        return byFullName.GetValueOrDefault($"{type.Namespace}.{withoutArity}");
    }

    private static bool IsGenerated(TypeDefinition type) =>
        type.Name.StartsWith('<')
        || type.CustomAttributes.Any(attribute =>
            attribute.AttributeType.Name is "CompilerGeneratedAttribute" or "GeneratedCodeAttribute"
        );

    private static IEnumerable<TypeReference> MentionedIn(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. Constraints(type),
            .. type.Fields.Select(field => field.FieldType),
            .. type.Methods.SelectMany(MentionedIn),
            .. type.NestedTypes.SelectMany(MentionedIn),
        ];

    private static IEnumerable<TypeReference> MentionedIn(MethodDefinition method) =>
        [
            .. Signature(method),
            .. Constraints(method),
            .. method.Body?.Variables.Select(variable => variable.VariableType) ?? [],
            .. method.Body?.ExceptionHandlers.Select(handler => handler.CatchType) ?? [],
            .. method.Body?.Instructions.SelectMany(instruction => InOperand(instruction.Operand)) ?? [],
        ];

    private static IEnumerable<TypeReference> InOperand(object operand) =>
        operand switch
        {
            TypeReference type => [type],
            FieldReference field => [field.DeclaringType, field.FieldType],
            GenericInstanceMethod method => [.. Signature(method), .. method.GenericArguments],
            MethodReference method => Signature(method),
            _ => [],
        };

    private static IEnumerable<TypeReference> Signature(MethodReference method) =>
        [method.DeclaringType, method.ReturnType, .. method.Parameters.Select(parameter => parameter.ParameterType)];

    private static IEnumerable<TypeReference> Constraints(IGenericParameterProvider owner) =>
        owner.GenericParameters.SelectMany(parameter => parameter.Constraints).Select(its => its.ConstraintType);

    /// <summary>The plain types that one is built from, such as List and Cell for an array of lists of cells.</summary>
    private static IEnumerable<TypeReference> Parts(TypeReference type) =>
        type switch
        {
            null or GenericParameter => [],
            GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Parts)],
            TypeSpecification built => Parts(built.ElementType),
            _ => [type],
        };

    [GeneratedRegex(@"^namespace (?<name>[\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^\s*//.*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<![\w.])[A-Z]\w*\.[A-Z]\w*")]
    private static partial Regex Access();

    // The formatter indents nested types, so only the others start a line.
    [GeneratedRegex(
        @"^([a-z]+ )*((class|struct|record|interface|enum) (?<name>[A-Z]\w*)|delegate .*? (?<name>\w+)(<[\w, ]+>)?\()",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();
}
