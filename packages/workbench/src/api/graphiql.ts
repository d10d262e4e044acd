import {
  astFromValue,
  type DocumentNode,
  type GraphQLInputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  print,
  typeFromAST,
  visit,
} from 'graphql';

/** The address of GraphiQL with this query open, its variables written in place so that it runs as it stands. */
export function graphiqlLink(schema: GraphQLSchema, document: DocumentNode, values: Record<string, unknown>): string {
  const { variableDefinitions = [] } = document.definitions[0] as OperationDefinitionNode;
  const literals = new Map(
    variableDefinitions.map(({ variable: { name }, type }) => [
      name.value,
      astFromValue(values[name.value], typeFromAST(schema, type) as GraphQLInputType),
    ]),
  );
  const inline = visit(document, { VariableDefinition: () => null, Variable: ({ name }) => literals.get(name.value) });
  return `graphql?query=${encodeURIComponent(print(inline))}`;
}
