using System.CommandLine;
using System.CommandLine.Parsing;

namespace Inventory.Cli.Startup;

/// <summary>A word that is written like an option, and that the parser took for a value or an argument.</summary>
/// <param name="Word">The word, such as <c>--public</c>.</param>
/// <param name="ValueOf">The option whose value it was taken for, or null where it was taken for an argument.</param>
internal sealed record MisplacedOption(string Word, string? ValueOf)
{
    /// <summary>
    /// The first such word, or null. The parser gives an option whatever follows it, so <c>--out --public</c> would
    /// publish everything. A negative number, the form <c>--out=--odd</c> and an argument after <c>--</c> are meant.
    /// </summary>
    public static MisplacedOption? Find(ParseResult parsed, string[] args)
    {
        var tokens = parsed.Tokens;
        for (var i = 0; i < tokens.Count; i++)
        {
            var word = tokens[i].Value;
            var option = i > 0 && TakesValue(tokens[i - 1], parsed.CommandResult) ? tokens[i - 1].Value : null;
            if (tokens[i].Type == TokenType.DoubleDash)
            {
                return option is null ? null : new MisplacedOption(word, option);
            }

            var isAttached =
                option is not null && (args.Contains($"{option}={word}") || args.Contains($"{option}:{word}"));
            if (tokens[i].Type == TokenType.Argument && LooksLikeOption(word) && !isAttached)
            {
                return new MisplacedOption(word, option);
            }
        }

        return null;
    }

    private static bool LooksLikeOption(string word) =>
        word.StartsWith("--", StringComparison.Ordinal) || (word is ['-', var first, ..] && char.IsLetter(first));

    private static bool TakesValue(Token token, CommandResult command) =>
        token.Type == TokenType.Option
        && (
            command.Command.Options.Any(option => option.Name == token.Value && option.Arity.MinimumNumberOfValues > 0)
            || (command.Parent is CommandResult parent && TakesValue(token, parent))
        );
}
